#include "app/stop_signals.hpp"

#include <atomic>

namespace ewjets::app {
namespace {

/// A signal handler can reach nothing but a global.
std::atomic<bool> stop_received = false;

void note_stop(int /*signal*/) { stop_received = true; }

}  // namespace

StopSignals::StopSignals() {
    stop_received = false;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        sigaction(numbers[i], nullptr, &previous_[i]);
        const bool under_nohup = numbers[i] == SIGHUP && previous_[i].sa_handler == SIG_IGN;
        struct sigaction action {};
        action.sa_handler = numbers[i] == SIGPIPE || under_nohup ? SIG_IGN : note_stop;
        action.sa_flags = SA_RESTART;
        sigaction(numbers[i], &action, nullptr);
    }
}

StopSignals::~StopSignals() {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        sigaction(numbers[i], &previous_[i], nullptr);
    }
}

bool StopSignals::received() { return stop_received; }

}  // namespace ewjets::app
