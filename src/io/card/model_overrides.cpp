#include "io/card/model_overrides.hpp"

#include <fmt/core.h>

#include "ewjets/card.hpp"
#include "io/text/words.hpp"

namespace ewjets {

ModelInputs model_with(const std::vector<std::string>& overrides) {
    const Card card = parse_card("beams.sqrt_s = 'MZ'", overrides);
    for (const std::string& text : overrides) {
        if (!fold_name(text).starts_with("model.")) {
            throw InputError(
                fmt::format("--set {}: an amplitude depends only on the keys of [model]", in_quotes(text)));
        }
    }
    return card.setup().model;
}

}  // namespace ewjets
