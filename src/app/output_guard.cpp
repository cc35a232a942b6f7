#include "app/output_guard.hpp"

#include <fmt/core.h>

#include "ewjets/error.hpp"
#include "io/text/atomic_file.hpp"

namespace ewjets::app {

std::optional<Result> result_in_the_way(const std::filesystem::path& path) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored) || std::filesystem::file_size(path, ignored) == 0) {
        return std::nullopt;
    }
    try {
        return Result::load(path);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}. Choose another output with -o, or overwrite it with --force", error.what()));
    }
}

void check_plain_output(const std::filesystem::path& path) {
    check_writable(path);
    try {
        if (!result_in_the_way(path)) {
            return;
        }
    } catch (const InputError&) {
        return;
    }
    throw InputError(
        fmt::format("{} holds a result, which must not be replaced. Choose another output", path.string()));
}

}  // namespace ewjets::app
