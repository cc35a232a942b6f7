#include <fmt/core.h>
#include <yaml-cpp/emitter.h>

#include "io/export/writers.hpp"

namespace ewjets {

std::string yaml_string(std::string_view text) {
    YAML::Emitter emitter;
    emitter << YAML::EscapeNonAscii << YAML::DoubleQuoted << std::string(text);
    return emitter.c_str();
}

std::string yaml_number(double value) { return fmt::format("{:.9e}", value); }

}  // namespace ewjets
