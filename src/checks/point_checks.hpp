#pragma once

#include "checks/verdict.hpp"
#include "ewjets/setup.hpp"

/// The checks of arXiv:1003.0986, section 5.3, that hold point by point. The set-up must be valid.
namespace ewjets {

/// A term to be made wrong by one per cent, to show that a check can fail.
enum class Fault {
    none,
    charge_counterterm,
    quark_field_constant,
    gluon_loop,          ///< of q qbar gamma, and of q qbar g in QCD
    massive_gluon_loop,  ///< the part of that loop which a gluon mass regulates
    fragmentation,
    dipoles,
};

/// No sum of a loop and of the unresolved emission depends on a regulator, in any method.
[[nodiscard]] Verdicts check_regulators(const Setup& setup, Fault fault = Fault::none);

/// The poles of the loops of the set-up's corrections cancel those of the unresolved emission.
[[nodiscard]] Verdicts check_poles(const Setup& setup, Fault fault = Fault::none);

/// The dipoles approach the real emission, selection included, in each soft and collinear limit.
[[nodiscard]] Verdicts check_limits(const Setup& setup, Fault fault = Fault::none);

}  // namespace ewjets
