#include "amplitudes/qcd_loop_qqg.hpp"
#include "contributions/qcd/insertion_operator.hpp"
#include "contributions/qcd/sectors.hpp"
#include "contributions/qcd/terms.hpp"

namespace ewjets::inline EWJETS_UNIT {
namespace {

/// What the QCD terms share. Beams and flavours only set their common factor.
class QcdTerm : public Term {
  public:
    QcdTerm(SharedCollision collision, const std::string& name, Target target, std::size_t dimensions, double cost)
        : Term({name, target, {Coefficient::qcd}, dimensions, cost}),
          collision_(std::move(collision)),
          couplings_(collision_->born.even.at(collision_->s)) {}

  protected:
    [[nodiscard]] const Collision& collision() const { return *collision_; }
    [[nodiscard]] const RunSettings& settings() const { return collision_->setup.run; }
    [[nodiscard]] double to_nanobarn(std::size_t partons) const {
        return couplings_ * collision_->to_nanobarn(partons);
    }

    /// A splitting turns the partons by about sqrt(y), so an event and its counter-event can fall on either side of
    /// the angular cut. As their weight is 1/y, emitters must be dense within that distance of it.
    [[nodiscard]] Sample polar_coordinate(const Vec& u, const Vec& u_y) const {
        constexpr double narrowest = 1e-6;
        const double edge = collision_->setup.selection.cos_theta_max;
        return edge < 1.0 ? polar_coordinate_near(edge, sqrt(splitting_y(u_y)) + narrowest, u) : Sample{u, Vec(1.0)};
    }

    /// The weights of an emission and of its counter-event, in nb.
    template <std::size_t N>
    [[nodiscard]] std::array<Vec, 2> weights_of(const DipoleBorn<N>& born, const Splitting& splitting,
                                                const SubtractedEmission<N + 1>& emission) const {
        // The technical cut only drops an emission that a dipole cancels, however small dipole_alpha is.
        const Mask subtracted = splitting.y < Vec(settings().dipole_alpha);
        const Mask resolved = splitting.y * born.frame.mass2 > Vec(settings().technical_cut * collision_->s);
        const Vec weight = to_nanobarn(N + 1) * born.weight * splitting.weight;
        return {where(resolved || !subtracted, weight * emission.real),
                where(resolved && subtracted, -weight * emission.dipole)};
    }

  private:
    SharedCollision collision_;
    double couplings_;
};

/// Loop, integrated dipoles and subtracted emission for q qbar.
class QcdTotal final : public QcdTerm {
  public:
    explicit QcdTotal(const SharedCollision& shared) : QcdTerm(shared, term_name<2>("QCD"), Target::total, 4, 0.1) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        constexpr double form_factor = c_f * (pi_squared - 8.0);  // finite part at mu^2 = s
        const Sample polar = polar_coordinate(u[3], u[0]);
        DipoleBorn<2> born = two_parton_dipole(collision().sqrt_s, polar.value);
        born.weight *= polar.jacobian;
        const Splitting splitting = split(born.frame, u.first<3>());
        const SubtractedEmission<3> emission = subtracted_emission(born, splitting);
        const auto [real, dipole] = weights_of(born, splitting, emission);
        const HelicityPair tree = tree_qq(born.point);
        const double loop = to_nanobarn(2) * (form_factor + integrated_dipoles_qq(settings().dipole_alpha).finite);
        recorder.record(collision().selector.observe(emission.point), {real});
        recorder.record(collision().selector.observe(born.point),
                        {dipole + loop * born.weight * (tree.equal + tree.opposite)});
    }
};

/// The loop for q qbar g with the integrated dipoles, which cancel its poles.
class QcdVirtual final : public QcdTerm {
  public:
    explicit QcdVirtual(const SharedCollision& shared)
        : QcdTerm(shared, term_name<3>("QCD virtual"), Target::bins, 4, 0.25),
          born_space_(shared->sqrt_s, {0, 1}, std::max(settings().technical_cut, shared->smallest_visible_y)) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        const DipoleBorn<3> born = born_space_(u.first<4>());
        const HelicityPair tree = tree_qqg(born.point);
        const HelicityPair loop = qcd_loop_qqg(born.point, collision().s).finite;
        const Vec dipoles = integrated_dipoles_qqg(born.point, settings().dipole_alpha).finite;
        const Vec sum = loop.equal + loop.opposite + dipoles * (tree.equal + tree.opposite);
        recorder.record(collision().selector.observe(born.point), {to_nanobarn(3) * born.weight * sum});
    }

  private:
    ThreePartonDipoles born_space_;
};

/// One sector of the four-parton emission, less its dipole. An emission can carry any Born point into a bin, so
/// the Born points reach down to the technical cut.
class QcdEmission final : public QcdTerm {
  public:
    QcdEmission(const SharedCollision& shared, Sector sector, const std::string& name)
        : QcdTerm(shared, term_name<3>("QCD real, " + name), Target::bins, 7, 0.25),
          sector_(sector),
          born_space_(shared->sqrt_s, legs_of(sector), settings().technical_cut) {}

    void evaluate(std::span<const Vec> u, Recorder& recorder) const override {
        // Quasi-random points are most even in their first coordinates, so the angles come last.
        const Sample polar = polar_coordinate(u[5], u[1]);
        const std::array<Vec, 4> u_born = {u[0], u[3], polar.value, u[6]};
        const std::array<Vec, 3> u_splitting = {u[1], u[2], u[4]};
        DipoleBorn<3> born = born_space_(u_born);
        born.weight *= polar.jacobian;
        const Splitting splitting = split(born.frame, u_splitting);
        const SubtractedEmission<4> emission = subtracted_emission(sector_, born, splitting);
        const auto [real, dipole] = weights_of(born, splitting, emission);
        recorder.record(collision().selector.observe(emission.point), {real});
        recorder.record(collision().selector.observe(born.point), {dipole});
    }

  private:
    Sector sector_;
    ThreePartonDipoles born_space_;
};

}  // namespace

void add_qcd_total(const SharedCollision& collision, Terms& terms) {
    terms.emplace_back(std::make_unique<QcdTotal>(collision));
}

void add_qcd_jets(const SharedCollision& collision, Terms& terms) {
    terms.emplace_back(std::make_unique<QcdVirtual>(collision));
    terms.emplace_back(std::make_unique<QcdEmission>(collision, Sector::quark, "quark emits"));
    terms.emplace_back(std::make_unique<QcdEmission>(collision, Sector::gluon, "gluon splits"));
    terms.emplace_back(std::make_unique<QcdEmission>(collision, Sector::abelian, "abelian"));
}

}  // namespace ewjets::inline EWJETS_UNIT
