#pragma once

#include <filesystem>
#include <string_view>

namespace ewjets {

/// A file that appears whole or not at all. Until commit() succeeds, a file already at the path stays as it was.
/// Links are followed; a device or pipe is written directly. Failures throw std::system_error.
class AtomicFile {
  public:
    explicit AtomicFile(const std::filesystem::path& path);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    void write(std::string_view content);
    void commit();
    /// Commits unless a file is at the path, in which case commit() may still follow. Of several programs that try at
    /// once, one succeeds.
    [[nodiscard]] bool commit_if_new();

  private:
    void close_on_disk();
    [[noreturn]] void fail() const;

    std::filesystem::path path_;
    std::filesystem::path temporary_;  ///< empty for a device, and after commit()
    int descriptor_ = -1;
};

/// Writes an AtomicFile in one go.
void write_file(const std::filesystem::path& path, std::string_view content);

/// Throws InputError unless write_file() can work at the path. Leaves nothing behind.
void check_writable(const std::filesystem::path& path);

/// The same for files in a folder, which need not exist yet.
void check_folder_writable(const std::filesystem::path& folder);

}  // namespace ewjets
