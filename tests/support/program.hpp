#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <vector>

namespace ewjets::testing {

struct Outcome {
    int exit_code = 0;  ///< 128 plus the signal's number if one ended the process
    std::string out;
    std::string err;
};

/// A running process, for tests that signal it. The destructor kills it.
class Process {
  public:
    Process(const std::vector<std::string>& command, const std::filesystem::path& folder);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    void signal(int number) const;
    Outcome wait();

  private:
    pid_t id_ = 0;
    int out_ = -1;
    int err_ = -1;
};

/// The path of the real `ewjets` binary.
[[nodiscard]] std::string program_path();

/// A temporary folder, removed at the end, in which to run the real binary.
class Workspace {
  public:
    Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;
    ~Workspace();

    [[nodiscard]] std::filesystem::path path(const std::string& name = ".") const { return folder_ / name; }
    void write(const std::string& name, const std::string& bytes) const;
    [[nodiscard]] std::string read(const std::string& name) const;
    /// The names in the folder, sorted.
    [[nodiscard]] std::vector<std::string> files() const;

    /// Runs `ewjets ARGUMENTS...`.
    [[nodiscard]] Outcome run(const std::vector<std::string>& arguments) const { return start(arguments).wait(); }
    [[nodiscard]] Process start(std::vector<std::string> arguments) const;
    /// Runs a line of `sh`, with the real binary first on the PATH.
    [[nodiscard]] Outcome shell(const std::string& line) const;

  private:
    std::filesystem::path folder_;
};

}  // namespace ewjets::testing
