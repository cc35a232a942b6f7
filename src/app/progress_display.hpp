#pragma once

#include "ewjets/run.hpp"

namespace ewjets::app {

/// On standard error: a bar that is redrawn on a terminal, and ever rarer plain lines in a log.
class ProgressDisplay {
  public:
    ProgressDisplay();
    ProgressDisplay(const ProgressDisplay&) = delete;
    ProgressDisplay& operator=(const ProgressDisplay&) = delete;
    /// Wipes the bar.
    ~ProgressDisplay();

    void show(const Progress& progress);

  private:
    bool on_terminal_;
    double next_line_seconds_ = 0;
};

}  // namespace ewjets::app
