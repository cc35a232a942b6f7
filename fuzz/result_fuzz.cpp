// The build for fuzzing ignores the checksum, so that mutations reach the code behind it.
#include "harness.hpp"
#include "io/export/writers.hpp"
#include "io/result/summary.hpp"
#include "io/result/tables.hpp"
#include "results/result_data.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace ewjets;
    return feed(data, size, [](const std::string& text) {
        const Result result = Result::from_json(text);
        static_cast<void>(summary_of(result));

        auto twin = std::make_shared<ResultData>(result.data());
        twin->seeds = {twin->seeds.back() + 1};
        static_cast<void>(merge(std::vector{result, Result(twin)}).to_json());

        const Prediction prediction = predict(result);
        static_cast<void>(bins_as_text(prediction, names_of(bin_columns())));
        static_cast<void>(yoda_text(make_workbook(result, prediction, "qcd"), YodaVersion::two));
    });
}
