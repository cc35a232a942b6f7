#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <string_view>

#include "ewjets/result.hpp"

namespace ewjets::app {

/// Where a run saves its result, again and again. Another run may take the same path meanwhile, as when the jobs of an
/// array were given one output. Then that file stays, and this run moves to a spare file beside it.
class RunOutput {
  public:
    /// The caller checks that the file now at `path` may be replaced. With `force`, any later one may be too.
    RunOutput(const std::filesystem::path& path, bool force);

    void save(const Result& result);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] bool was_displaced() const { return spares_ > 0; }

  private:
    /// Tells whether a file is still the same, without reading it.
    struct Stamp {
        ino_t inode;
        std::filesystem::file_time_type written;

        bool operator==(const Stamp&) const = default;
    };

    [[nodiscard]] std::optional<Stamp> current_stamp() const;
    [[nodiscard]] bool try_save(std::string_view text, const Setup& setup);

    std::filesystem::path wanted_;
    std::filesystem::path path_;
    bool force_;
    std::optional<Stamp> replaceable_;
    int spares_ = 0;
};

/// "scan.json" and "172" give "scan-172.json".
[[nodiscard]] std::filesystem::path with_label(std::filesystem::path path, std::string_view label);

}  // namespace ewjets::app
