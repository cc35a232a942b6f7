#include <fmt/format.h>

#include "app/commands.hpp"
#include "app/output_guard.hpp"
#include "ewjets/error.hpp"
#include "io/blha/contract.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/text_file.hpp"

namespace ewjets::app {
namespace {

ExitCode answer_blha_order(const Arguments& arguments) {
    const std::string order = arguments.text("ORDER");
    const blha::Contract contract = blha::answer_order(read_text_file(order, limits::card_bytes), order);
    if (!contract.refusals.empty()) {
        throw InputError(fmt::format("{}", fmt::join(contract.refusals, "\n")));
    }
    if (arguments.has("--output")) {
        check_plain_output(arguments.text("--output"));
        write_file(arguments.text("--output"), contract.text);
    } else {
        print_data(contract.text);
    }
    return ExitCode::done;
}

}  // namespace

Command blha_command() {
    return {.name = "blha",
            .summary = "Answer another generator's BLHA2 order with a contract for libewjets_blha",
            .parameters = {{.name = "ORDER", .help = "The order file", .required = true},
                           {.name = "-o,--output",
                            .help = "The contract file; by default standard output",
                            .value_name = "FILE"}},
            .examples = {"ewjets blha order.lh -o contract.lh"},
            .run = answer_blha_order};
}

}  // namespace ewjets::app
