#include "io/hepmc/hepmc_writer.hpp"

#include <HepMC3/Attribute.h>
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/WriterAscii.h>
#include <fmt/core.h>

#include <limits>
#include <sstream>
#include <stdexcept>

namespace ewjets {
namespace {

constexpr int beam_status = 4;
constexpr int final_status = 1;
constexpr int electron_code = 11;
constexpr int photon_code = 22;
/// Events are summed over flavours and partons, so these are only labels.
constexpr std::array parton_codes = {1, -1, 21, 21};

constexpr std::streamoff piece_bytes = 1 << 20;

HepMC3::GenParticlePtr massless_particle(const FourMomentum& p, int code, int status) {
    auto particle = std::make_shared<HepMC3::GenParticle>(HepMC3::FourVector(p[1], p[2], p[3], p[0]), code, status);
    particle->set_generated_mass(0.0);
    return particle;
}

/// The beams keep their full energy, as Rivet demands. What the detector does not see is missing.
HepMC3::GenVertexPtr collision_vertex(const Event& event, double sqrt_s) {
    const double beam = 0.5 * sqrt_s;
    auto vertex = std::make_shared<HepMC3::GenVertex>();
    vertex->add_particle_in(massless_particle({beam, 0.0, 0.0, beam}, electron_code, beam_status));
    vertex->add_particle_in(massless_particle({beam, 0.0, 0.0, -beam}, -electron_code, beam_status));
    for (std::size_t leg = 0; leg < event.lab_momenta.size(); ++leg) {
        if (event.lab_momenta[leg][0] > 0) {
            const int code = static_cast<int>(leg) == event.photon ? photon_code : parton_codes[leg];
            vertex->add_particle_out(massless_particle(event.lab_momenta[leg], code, final_status));
        }
    }
    return vertex;
}

/// As text, because in HepMC 3.1 GenCrossSection writes the first weight's value for every weight.
/// The two counts of events after the first pair are unknown.
std::string cross_section_text(const EventSample& sample) {
    std::string text;
    for (std::size_t i = 0; i < event_weight_names.size(); ++i) {
        text += fmt::format("{}{:.8e} {:.8e}", i == 0 ? "" : " ", sample.cross_section()[i],
                            sample.cross_section_error()[i]);
        text += i == 0 ? " -1 -1" : "";
    }
    return text;
}

}  // namespace

EventCount write_hepmc(const EventSample& sample, double sqrt_s, const std::function<void(std::string_view)>& write) {
    const auto run_info = std::make_shared<HepMC3::GenRunInfo>();
    run_info->set_weight_names({event_weight_names.begin(), event_weight_names.end()});
    run_info->tools().push_back({"ewjets", EWJETS_VERSION, "e+e- -> 3 jets at parton level"});

    const std::string cross_section = cross_section_text(sample);

    EventCount count;
    std::ostringstream text;
    {
        HepMC3::WriterAscii writer(text, run_info);  // ends the listing when it goes out of scope
        sample.for_each_group([&](std::span<const WeightedEvent> group) {
            if (++count.groups > std::numeric_limits<int>::max()) {
                throw std::runtime_error("the run has more events than HepMC3 can number");
            }
            for (const WeightedEvent& weighted : group) {
                HepMC3::GenEvent event(run_info, HepMC3::Units::GEV, HepMC3::Units::MM);
                event.set_event_number(static_cast<int>(count.groups));
                event.weights().assign(weighted.weights.begin(), weighted.weights.end());
                event.add_vertex(collision_vertex(weighted.event, sqrt_s));
                event.add_attribute("GenCrossSection", std::make_shared<HepMC3::StringAttribute>(cross_section));
                writer.write_event(event);
                ++count.events;
            }
            if (text.tellp() > piece_bytes) {
                write(text.view());
                text.str({});
            }
        });
    }
    write(text.view());
    return count;
}

}  // namespace ewjets
