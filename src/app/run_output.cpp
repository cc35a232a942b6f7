#include "app/run_output.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include "app/command.hpp"
#include "app/output_guard.hpp"
#include "ewjets/error.hpp"
#include "io/result/layout.hpp"
#include "io/text/atomic_file.hpp"
#include "run/compatibility.hpp"

namespace ewjets::app {
namespace {

/// Where /dev/stdout leads to a file, it no longer does once that file has been replaced.
std::filesystem::path lasting_path(const std::filesystem::path& path) {
    std::error_code absent;
    const bool links_to_file =
        std::filesystem::is_symlink(path, absent) && std::filesystem::is_regular_file(path, absent);
    return links_to_file ? std::filesystem::canonical(path) : path;
}

bool may_replace(const std::filesystem::path& path, const Setup& setup) {
    try {
        const std::optional<Result> other = result_in_the_way(path);
        return !other || !why_not_replaceable(other->data(), setup);
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

RunOutput::RunOutput(const std::filesystem::path& path, bool force)
    : wanted_(lasting_path(path)), path_(wanted_), force_(force), replaceable_(current_stamp()) {}

void RunOutput::save(const Result& result) {
    const std::string text = result.to_json();
    const int earlier_spares = spares_;
    while (!try_save(text, result.setup())) {
        path_ = with_label(wanted_, fmt::format("spare-{}", ++spares_));
    }
    replaceable_ = current_stamp();
    if (spares_ > earlier_spares) {
        print_message(printable(fmt::format(
            "Something else has written to {} since this run began. That file stays, and this run is saved in {}.",
            wanted_.string(), path_.string())));
    }
}

std::optional<RunOutput::Stamp> RunOutput::current_stamp() const {
    struct stat file {};
    if (::stat(path_.c_str(), &file) != 0) {
        return std::nullopt;
    }
    std::error_code vanished;
    return Stamp{file.st_ino, std::filesystem::last_write_time(path_, vanished)};
}

bool RunOutput::try_save(std::string_view text, const Setup& setup) {
    AtomicFile file(path_);
    file.write(text);
    if (file.commit_if_new()) {
        return true;
    }
    if (!force_ && current_stamp() != replaceable_ && !may_replace(path_, setup)) {
        return false;
    }
    file.commit();
    return true;
}

std::filesystem::path with_label(std::filesystem::path path, std::string_view label) {
    return path.replace_filename(fmt::format("{}-{}{}", path.stem().string(), label, path.extension().string()));
}

}  // namespace ewjets::app
