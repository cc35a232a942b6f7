#pragma once

#include <functional>
#include <string>

#include "ewjets/error.hpp"

namespace ewjets::testing {

/// The message of the InputError that the call throws.
inline std::string refusal(const std::function<void()>& call) {
    try {
        call();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(accepted)";
}

}  // namespace ewjets::testing
