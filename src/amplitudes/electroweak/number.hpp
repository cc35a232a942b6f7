#pragma once

#include "loops/precision.hpp"

namespace ewjets::ew {

using Number = loops::Complex<double>;

}  // namespace ewjets::ew
