#include <fmt/core.h>

#include <cmath>

#include "app/commands.hpp"
#include "checks/point_checks.hpp"
#include "checks/run_checks.hpp"
#include "ewjets/card.hpp"
#include "ewjets/run.hpp"
#include "model/model.hpp"

namespace ewjets::app {
namespace {

/// Prints verdicts as they come, and counts them.
struct CheckReport {
    void add(const Verdicts& verdicts) {
        for (const Verdict& verdict : verdicts) {
            const std::string deviation =
                std::isnan(verdict.deviation) ? "unknown" : fmt::format("{:.1e}", verdict.deviation);
            print_data(fmt::format("{}  {:<54}{:>11}{:>11.1e}\n", verdict.passed() ? "PASS" : "FAIL", verdict.name,
                                   deviation, verdict.tolerance));
            ++(verdict.passed() ? passes : failures);
        }
    }

    std::size_t passes = 0;
    std::size_t failures = 0;
};

void check_setup(const Setup& setup, CheckReport& report) {
    const Runner runner = [](const Setup& varied) { return run(varied); };
    const Corrections& corrections = setup.run.corrections;
    if (corrections.ew) {
        report.add(check_regulators(setup));
    }
    report.add(check_poles(setup));
    if (corrections.ew) {
        report.add(check_limits(setup));
        report.add(check_slicing(setup, runner));
    }
    if (corrections.qcd) {
        report.add(check_qcd_dipoles(setup, runner));
    }
}

ExitCode check_card(const Arguments& arguments) {
    const Card card = read_card(arguments.text("CARD"), arguments.list("--set"));
    for (const std::string& notice : card.notices) {
        print_message("Note: " + notice);
    }
    for (const auto& [label, setup] : card.setups) {
        if (!setup.run.corrections.ew && !setup.run.corrections.qcd) {
            throw InputError(fmt::format(
                R"({}: run.corrections is empty, and at leading order nothing has to cancel; add "ew" or "qcd")",
                arguments.text("CARD")));
        }
    }
    CheckReport report;
    for (const auto& [label, setup] : card.setups) {
        const std::string scanned = card.scanned_key.empty() ? "" : fmt::format(", {} = {}", card.scanned_key, label);
        const std::string heading = fmt::format("Checks at sqrt(s) = {:.8g} GeV{}", collision_energy(setup), scanned);
        print_data(fmt::format("{:<60}{:>11}{:>11}\n", heading, "deviation", "tolerance"));
        check_setup(setup, report);
        print_data("\n");
    }
    if (report.failures > 0) {
        print_data(fmt::format("{} of {} checks failed.\n", report.failures, report.failures + report.passes));
        return ExitCode::failed;
    }
    print_data(fmt::format("All {} checks passed.\n", report.passes));
    return ExitCode::done;
}

}  // namespace

Command check_command() {
    return {
        .name = "check",
        .summary = "Test the cancellations of the calculation on a card's own set-up",
        .parameters = {{.name = "CARD", .help = "The card; 'ewjets init' writes one", .required = true}, set_option()},
        .examples = {"ewjets check cards/lep1.toml", "ewjets check card.toml --set run.delta_soft=1e-3"},
        .run = check_card};
}

}  // namespace ewjets::app
