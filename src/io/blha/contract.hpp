#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

/// The order and contract files of the Binoth Les Houches Accord 2, arXiv:1308.3462 (docs/blha.md).
namespace ewjets::blha {

enum class Loop { none, qcd, ew };

/// One of our amplitudes, with the couplings and factors that the accord includes and our tables leave out.
struct Amplitude {
    std::string process;  ///< as evaluate_amplitudes() names it
    Loop loop = Loop::none;
    int alpha_s_power = 0;  ///< of the Born term
    int alpha_power = 2;    ///< two of alpha_Gmu, the others of alpha(0)
    double symmetry_factor = 1;
};

struct Subprocess {
    Amplitude amplitude;
    std::string flavour;
    std::size_t electron = 0;       ///< the index of the electron among the caller's legs
    std::vector<std::size_t> legs;  ///< the same for our legs 3, 4, ...
};

struct Contract {
    std::string text;  ///< every line of the order with its answer
    std::map<int, Subprocess> subprocesses;
    std::vector<std::string> refusals;  ///< "file:line: cause"
};

/// Answers an order. A contract may stand for its order, and then keeps its labels.
[[nodiscard]] Contract answer_order(std::string_view order, const std::string& source);

}  // namespace ewjets::blha
