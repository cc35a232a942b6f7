#pragma once

#include <stdexcept>

namespace ewjets {

/// Bad input, found before any work was done. The message names the place and the cause.
class InputError : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

}  // namespace ewjets
