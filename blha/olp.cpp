// The accord's functions take no handle, so their state is global. They live in a library of their own, which keeps
// that state, and names that other providers also define, out of libewjets.
#include <algorithm>
#include <cstdio>
#include <limits>
#include <mutex>

#include "ewjets/blha.h"
#include "ewjets/error.hpp"
#include "io/blha/evaluation.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/text_file.hpp"

namespace {

using namespace ewjets;

struct Provider {
    std::mutex mutex;
    std::map<int, blha::Subprocess> subprocesses;
    blha::Parameters parameters;
};

Provider& provider() {
    static Provider instance;
    return instance;
}

/// No exception may reach a caller in C or Fortran.
template <class Action>
bool succeeds(const char* function, Action action) noexcept {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "ewjets: %s: %s\n", function, error.what());
        return false;
    }
}

blha::Contract contract_from(const char* file) {
    return blha::answer_order(read_text_file(file, limits::card_bytes), file);
}

void require_accepted(const blha::Contract& contract) {
    if (!contract.refusals.empty()) {
        throw InputError(contract.refusals.front());
    }
}

std::pair<blha::Subprocess, blha::Parameters> current_state(int label) {
    const std::scoped_lock lock(provider().mutex);
    const auto found = provider().subprocesses.find(label);
    if (found == provider().subprocesses.end()) {
        throw InputError("no contract that OLP_Start loaded has the label " + std::to_string(label));
    }
    return {found->second, provider().parameters};
}

}  // namespace

void OLP_Order(const char* order_file, const char* contract_file, int* ierr) {
    *ierr = succeeds(__func__, [&] {
        const blha::Contract contract = contract_from(order_file);
        write_file(contract_file, contract.text);
        require_accepted(contract);
    });
}

void OLP_Start(const char* contract_file, int* ierr) {
    *ierr = succeeds(__func__, [&] {
        const blha::Contract contract = contract_from(contract_file);
        require_accepted(contract);
        const std::scoped_lock lock(provider().mutex);
        provider().subprocesses = contract.subprocesses;
    });
}

void OLP_Info(char olp_name[15], char olp_version[15], char message[255]) {
    std::snprintf(olp_name, 15, "ewjets");
    std::snprintf(olp_version, 15, EWJETS_VERSION);
    std::snprintf(message, 255, "Please cite A. Denner, S. Dittmaier, T. Gehrmann and C. Kurz, arXiv:1003.0986");
}

void OLP_SetParameter(const char* name, const double* re, const double* im, int* ierr) {
    *ierr = 0;
    succeeds(__func__, [&] {
        if (im != nullptr && *im != 0) {
            throw InputError(std::string(name) +
                             " has an imaginary part; every input is real, and a width is set apart");
        }
        const std::scoped_lock lock(provider().mutex);
        *ierr = provider().parameters.set(name, *re) ? 1 : 2;
    });
}

void OLP_PrintParameter(const char* file) {
    succeeds(__func__, [&] {
        const std::scoped_lock lock(provider().mutex);
        write_file(file, provider().parameters.text());
    });
}

void OLP_EvalSubProcess2(const int* label, const double* momenta, const double* mu, double* rval, double* acc) {
    rval[0] = std::numeric_limits<double>::quiet_NaN();
    const bool done = succeeds(__func__, [&] {
        const auto [subprocess, parameters] = current_state(*label);
        const bool has_loop = subprocess.amplitude.loop != blha::Loop::none;
        std::fill_n(rval, has_loop ? 4 : 1, rval[0]);
        const std::size_t count = blha::numbers_per_leg * (2 + subprocess.legs.size());
        const auto [born, loop] = blha::evaluate(subprocess, parameters, {momenta, count}, *mu);
        std::ranges::copy(has_loop ? std::vector{loop.pole2, loop.pole1, loop.finite, born} : std::vector{born}, rval);
    });
    *acc = done ? 0 : 1;
}
