#pragma once

#include <vector>

#include "kinematics/momentum.hpp"
#include "model/model.hpp"
#include "numerics/laurent.hpp"

/// What point_amplitudes.cpp and the vectorised amplitudes of point_kernels.simd.cpp exchange.
namespace ewjets {

enum class PointProcess { ew_qq, ew_qqg, qcd_qqa, qcd_qqg, qqga, qqqq_interference, qqgg, qqqq, qqpp };

struct PointRequest {
    PointProcess process = PointProcess::qqga;
    Flavour flavour = up;
    Flavour second_flavour = up;  ///< of legs 5 and 6
    double sqrt_s = 0.0;
    std::vector<Momentum<double>> momenta;
};

/// Loops are 2 Re(tree* loop) at mu^2 = s, not yet divided by the tree.
struct PointValues {
    double tree = 0.0;
    Laurent<double> loop;
    double weak = 0.0;
};

}  // namespace ewjets
