#include "io/text/atomic_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "ewjets/error.hpp"

namespace ewjets {
namespace {

/// Also where the last link points at a file that does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path) {
    constexpr int most_links = 40;
    std::error_code absent;
    for (int i = 0; i < most_links && std::filesystem::is_symlink(path, absent); ++i) {
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

std::filesystem::path folder_of(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// Makes a rename survive a power cut. Some file systems cannot, and the file is whole either way.
void sync_folder(const std::filesystem::path& folder) {
    if (const int descriptor = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        ::fsync(descriptor);
        ::close(descriptor);
    }
}

}  // namespace

AtomicFile::AtomicFile(const std::filesystem::path& path) : path_(path) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists ? ::access(path.c_str(), W_OK) != 0 : errno != ENOENT || path.empty()) {
        fail();
    }
    if (exists && !S_ISREG(old.st_mode)) {
        descriptor_ = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    } else {
        path_ = follow_links(path);
        int attempt = 0;
        do {
            temporary_ = folder_of(path_) / fmt::format(".ewjets-{}-{}.tmp", ::getpid(), attempt++);
            descriptor_ = ::open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        } while (descriptor_ < 0 && errno == EEXIST);
    }
    if (descriptor_ < 0) {
        fail();
    }
    if (exists && !temporary_.empty()) {
        ::fchmod(descriptor_, old.st_mode & 0777U);
    }
}

AtomicFile::~AtomicFile() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
    if (!temporary_.empty()) {
        ::unlink(temporary_.c_str());
    }
}

void AtomicFile::write(std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = ::write(descriptor_, content.data(), content.size());
        if (written < 0 && errno != EINTR) {
            fail();
        }
        content.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
}

void AtomicFile::commit() {
    if (temporary_.empty()) {
        return;
    }
    close_on_disk();
    if (::rename(temporary_.c_str(), path_.c_str()) != 0) {
        fail();
    }
    temporary_.clear();
    sync_folder(folder_of(path_));
}

bool AtomicFile::commit_if_new() {
    if (temporary_.empty()) {
        return true;
    }
    close_on_disk();
    // Unlike a rename, a link replaces nothing, also over NFS.
    if (::link(temporary_.c_str(), path_.c_str()) == 0) {
        ::unlink(std::exchange(temporary_, {}).c_str());
        sync_folder(folder_of(path_));
        return true;
    }
    if (::access(path_.c_str(), F_OK) == 0) {
        return false;
    }
    commit();  // the file system has no links
    return true;
}

void AtomicFile::close_on_disk() {
    if (descriptor_ >= 0 && (::fsync(descriptor_) != 0 || ::close(std::exchange(descriptor_, -1)) != 0)) {
        fail();
    }
}

void AtomicFile::fail() const {
    const int error = errno;
    throw std::system_error(error, std::generic_category(), fmt::format("cannot write '{}'", path_.string()));
}

void write_file(const std::filesystem::path& path, std::string_view content) {
    AtomicFile file(path);
    file.write(content);
    file.commit();
}

void check_writable(const std::filesystem::path& path) {
    std::error_code absent;
    if (std::filesystem::is_fifo(path, absent)) {
        return;  // opening and closing it would end its reader
    }
    try {
        const AtomicFile trial(path);
    } catch (const std::system_error& error) {
        const bool no_folder = error.code() == std::errc::no_such_file_or_directory && !path.empty();
        throw InputError(no_folder
                             ? fmt::format("cannot write '{}': no file can be made in a folder '{}'; does it exist?",
                                           path.string(), folder_of(path).string())
                             : error.what());
    }
}

void check_folder_writable(const std::filesystem::path& folder) {
    std::filesystem::path existing = folder;
    std::error_code absent;
    while (!std::filesystem::exists(existing, absent) && existing != folder_of(existing)) {
        existing = folder_of(existing);
    }
    try {
        const AtomicFile trial(existing / "trial");
    } catch (const std::system_error& error) {
        throw InputError(fmt::format("cannot write into the folder '{}': {}", folder.string(), error.code().message()));
    }
}

}  // namespace ewjets
