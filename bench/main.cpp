#include <fmt/core.h>

#include <cstdlib>
#include <exception>
#include <string_view>
#include <utility>
#include <vector>

#include "figures.hpp"
#include "numerics/vector_unit.hpp"

int main() {
    namespace bench = ewjets::bench;
    const std::vector<std::pair<std::string_view, void (*)()>> groups = {
        {"precision", bench::time_to_precision},
        {"amplitudes", bench::amplitudes},
        {"scaling", bench::scaling},
        {"qcd", bench::qcd_efficiency},
    };
    const char* wanted = std::getenv("FIGURE");
    try {
        fmt::print("Vector unit: {}\n", name_of(ewjets::preferred_vector_unit()));
        for (const auto& [name, measure] : groups) {
            if (wanted == nullptr || name == wanted) {
                measure();
            }
        }
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 1;
    }
}
