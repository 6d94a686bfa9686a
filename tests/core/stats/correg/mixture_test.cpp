#include "core/base/random.h"
#include "core/stats/correg/mixture.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class MixtureTest : public QObject {
    Q_OBJECT

    static std::vector<double> draw(Index count, const std::function<double(Random&)>& value) {
        Random random(count);
        std::vector<double> values(count);
        std::ranges::generate(values, [&] { return value(random); });
        return values;
    }

    static double logLikelihood(const correg::Mixture& mixture, const std::vector<double>& values) {
        double total = 0;
        for (const double value : values) {
            double density = 0;
            for (const auto& [weight, mean, variance] : mixture.components) {
                density += weight * std::exp(-0.5 * std::pow(value - mean, 2) / variance) /
                           std::sqrt(2 * std::numbers::pi * variance);
            }
            total += std::log(density);
        }
        return total;
    }

private slots:
    void separateModesAreCountedAndScoredOnExactValues() {
        for (const Index modes : {1, 2, 4}) {
            const auto values = draw(3000, [&](Random& r) {
                return r.normal(500 + 60 * static_cast<double>(r.below(modes)), 10);
            });
            const correg::Mixture mixture = correg::fitMixture(values);
            QCOMPARE(std::ssize(mixture.components), modes);
            CHECK_NEAR(mixture.bic,
                       -2 * logLikelihood(mixture, values) +
                           static_cast<double>(3 * modes - 1) * std::log(3000),
                       1e-6);
        }
    }

    void aStuckValueIsHeldToTheResolution() {
        const auto values = draw(
            500, [](Random& r) { return r.uniform() < 0.4 ? 0 : std::round(r.normal(50, 3) * 10) / 10; });
        const correg::Mixture mixture = correg::fitMixture(values);
        const auto spike = std::ranges::min(mixture.components, {}, &kernels::GaussianComponent::variance);
        CHECK_NEAR(spike.mean, 0, 1e-9);
        CHECK_NEAR(spike.variance, 0.01 / 12, 1e-9);
    }
};

COVARIA_TEST(MixtureTest)

}  // namespace covaria::test

#include "mixture_test.moc"
