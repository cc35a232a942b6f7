#include "support/program.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>
#include <sstream>
#include <system_error>

#include "support/reference_table.hpp"

namespace ewjets::testing {
namespace {

std::string file_content(const std::filesystem::path& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw std::runtime_error("cannot read " + path.string());
    }
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

std::string captured(int descriptor) { return file_content("/proc/self/fd/" + std::to_string(descriptor)); }

/// The exit code does not tell: a sanitizer's is 1, which some tests expect.
bool has_sanitizer_report(const std::string& err) {
    return err.find("Sanitizer: ") != std::string::npos || err.find(": runtime error: ") != std::string::npos;
}

}  // namespace

Process::Process(const std::vector<std::string>& command, const std::filesystem::path& folder)
    : out_(memfd_create("out", MFD_CLOEXEC)), err_(memfd_create("err", MFD_CLOEXEC)) {
    std::vector<char*> argv(command.size() + 1);
    std::ranges::transform(command, argv.begin(),
                           [](const std::string& word) { return const_cast<char*>(word.c_str()); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, out_, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, err_, STDERR_FILENO);

    // A shell that starts the tests in the background makes them ignore SIGINT, and a child would inherit that.
    sigset_t all_signals;
    sigfillset(&all_signals);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &all_signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

    const int error = posix_spawnp(&id_, argv[0], &actions, &attributes, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    if (error != 0) {
        throw std::system_error(error, std::generic_category(), "cannot start " + command[0]);
    }
}

Process::~Process() {
    if (id_ > 0) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
    close(out_);
    close(err_);
}

void Process::signal(int number) const {
    if (id_ > 0) {
        kill(id_, number);
    }
}

Outcome Process::wait() {
    int status = 0;
    if (id_ <= 0 || waitpid(id_, &status, 0) != id_) {
        throw std::runtime_error("no process to wait for");
    }
    id_ = 0;
    const std::string err = captured(err_);
    if (has_sanitizer_report(err)) {
        throw std::runtime_error(err);
    }
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), captured(out_), err};
}

std::string program_path() { return binary_directory() / "ewjets"; }

Workspace::Workspace() {
    std::string pattern = std::filesystem::temp_directory_path() / "ewjets-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
        throw std::system_error(errno, std::generic_category(), "cannot make " + pattern);
    }
    folder_ = pattern;
}

Workspace::~Workspace() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

void Workspace::write(const std::string& name, const std::string& bytes) const {
    std::filesystem::create_directories(path(name).parent_path());
    std::ofstream(path(name), std::ios::binary) << bytes;
}

std::string Workspace::read(const std::string& name) const { return file_content(path(name)); }

std::vector<std::string> Workspace::files() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder_)) {
        names.push_back(entry.path().filename());
    }
    std::ranges::sort(names);
    return names;
}

Process Workspace::start(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), program_path());
    return {arguments, folder_};
}

Outcome Workspace::shell(const std::string& line) const {
    return Process({"sh", "-c", "PATH=\"$0:$PATH\"; " + line, binary_directory()}, folder_).wait();
}

}  // namespace ewjets::testing
