#include "ewjets/run.hpp"

#include "ewjets/card.hpp"
#include "integration/threads.hpp"
#include "io/text/words.hpp"
#include "run/integrate.hpp"

namespace ewjets {
namespace {

VectorUnit chosen_unit(const RunOptions& options) {
    if (options.vector_unit.empty()) {
        return preferred_vector_unit();
    }
    std::string usable;
    for (const VectorUnit unit : usable_vector_units()) {
        if (name_of(unit) == options.vector_unit) {
            return unit;
        }
        usable += (usable.empty() ? "" : ", ") + std::string(name_of(unit));
    }
    throw InputError("the vector unit " + in_quotes(options.vector_unit) + " is not one of those here: " + usable);
}

}  // namespace

std::vector<std::shared_ptr<const Integrand>> integrands_of(const std::vector<Contribution>& contributions) {
    std::vector<std::shared_ptr<const Integrand>> integrands;
    integrands.reserve(contributions.size());
    for (const Contribution& contribution : contributions) {
        integrands.push_back(contribution.integrand);
    }
    return integrands;
}

Result integrate(const Setup& setup, const std::vector<Contribution>& contributions, const RunOptions& options) {
    Threads threads(integrands_of(contributions), setup.run.seed, chosen_unit(options),
                    setup.run.threads.value_or(available_cores()));
    return integrate(setup, contributions, threads, options);
}

Result run(const Setup& setup, const RunOptions& options) {
    validate(setup);
    return integrate(setup, make_contributions(setup, chosen_unit(options)), options);
}

}  // namespace ewjets
