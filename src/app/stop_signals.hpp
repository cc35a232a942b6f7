#pragma once

#include <array>
#include <csignal>

namespace ewjets::app {

/// While one exists, SIGINT, SIGTERM, SIGHUP and SIGXCPU ask for an orderly stop, and a closed log ends nothing.
class StopSignals {
  public:
    StopSignals();
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;
    ~StopSignals();

    [[nodiscard]] static bool received();

  private:
    static constexpr std::array numbers{SIGINT, SIGTERM, SIGHUP, SIGXCPU, SIGPIPE};
    std::array<struct sigaction, numbers.size()> previous_{};
};

}  // namespace ewjets::app
