#include <algorithm>

#include "io/export/sheet.hpp"
#include "io/plot/figures.hpp"

namespace ewjets::plot {
namespace {

constexpr std::size_t most_overview_panels = 12;

/// In the order of the histograms; they also match histograms between results.
std::vector<std::string> figure_names(const PlottedResult& result) {
    std::vector<std::string> taken{"overview", "sigma_had"};
    std::vector<std::string> names;
    for (const HistogramPrediction& histogram : result.prediction.histograms) {
        const bool moments = !histogram.histogram.moments.empty() && histogram.histogram.name.empty();
        names.push_back(unique_identifier(histogram.name + (moments ? " moments" : ""), taken));
    }
    return names;
}

/// The histograms of some results, by the name of their figure.
using HistogramsByName = std::vector<std::pair<std::string, std::vector<PlottedHistogram>>>;

void collect_histograms(const PlottedResult& result, HistogramsByName& found) {
    const std::vector<std::string> names = figure_names(result);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto known = std::ranges::find(found, names[i], &HistogramsByName::value_type::first);
        auto& entry = known == found.end() ? found.emplace_back(names[i], std::vector<PlottedHistogram>{}) : *known;
        entry.second.push_back({&result, &result.prediction.histograms[i]});
    }
}

/// What all results have in common: their title, and their energy.
std::string shared_title(const std::vector<Study>& studies) {
    const PlottedResult& first = studies.front().results.front();
    std::string title = first.setup.title;
    std::string energy = energy_text(first.prediction.sqrt_s);
    for (const Study& study : studies) {
        for (const PlottedResult& result : study.results) {
            title = result.setup.title == first.setup.title ? title : "";
            energy = result.prediction.sqrt_s == first.prediction.sqrt_s ? energy : "";
        }
    }
    return title.empty() || energy.empty() ? title + energy : title + "\n" + energy;
}

void add_panel(std::vector<Figure>& figures, const std::string& name, const Study& study, Panel panel) {
    if (!study.title.empty()) {
        panel.title = study.title + "\n" + panel.title;
    }
    const auto known = std::ranges::find(figures, name, &Figure::name);
    (known == figures.end() ? figures.emplace_back(Figure{name}) : *known).panels.push_back(std::move(panel));
}

void add_study(std::vector<Figure>& figures, const Study& study, const PlotOptions& options) {
    HistogramsByName references;
    if (options.reference) {
        collect_histograms(*options.reference, references);
    }
    HistogramsByName histograms;
    for (const PlottedResult& result : study.results) {
        collect_histograms(result, histograms);
    }
    for (const auto& [name, group] : histograms) {
        const auto match = std::ranges::find(references, name, &HistogramsByName::value_type::first);
        const auto reference = match == references.end() ? std::nullopt : std::optional(match->second.front());
        const bool alone = study.results.size() == 1 && !reference;
        add_panel(figures, name, study,
                  alone ? parts_panel(group.front(), options)
                        : overlay_panel(study, group, reference, options.normalisation));
    }
}

Figure overview_figure(const PlottedResult& result, const PlotOptions& options) {
    Figure overview{"overview"};
    for (const HistogramPrediction& histogram : result.prediction.histograms) {
        if (!histogram.histogram.edges.empty() && overview.panels.size() < most_overview_panels) {
            overview.panels.push_back(parts_panel({&result, &histogram}, options));
        }
    }
    return overview;
}

}  // namespace

std::vector<Figure> result_figures(const std::vector<Study>& studies, const PlotOptions& options) {
    std::vector<Figure> figures;
    for (const Study& study : studies) {
        add_study(figures, study, options);
        add_panel(figures, "sigma_had", study, total_panel(study, options));
    }
    if (studies.size() == 1 && studies[0].results.size() == 1) {
        if (Figure overview = overview_figure(studies[0].results[0], options); overview.panels.size() > 1) {
            figures.push_back(std::move(overview));
        }
    }
    const std::string title = shared_title(studies);
    for (Figure& figure : figures) {
        figure.title = title;
    }
    return figures;
}

}  // namespace ewjets::plot
