#include "core/stats/drivers/verdict.h"
#include "tests/support/test.h"

namespace covaria::test {

class VerdictTest : public QObject {
    Q_OBJECT

    using Evidence = drivers::TermEvidence;

    /// An effect of 1 is worth having, and the test asks for a z-score of 3.29.
    static drivers::Decision decided(Evidence evidence, const std::function<void(Evidence&)>& change = {}) {
        evidence.size = std::abs(evidence.effect.value);
        evidence.zScore = 2 * evidence.size / evidence.effect.margin;
        evidence.level = 0.001;
        evidence.selected = evidence.zScore > 3.29;
        if (change) {
            change(evidence);
        }
        return drivers::decide(evidence, {1, 0.5});
    }

private slots:
    void eachKindOfEvidenceGetsItsVerdict() {
        using enum drivers::Verdict;
        using enum drivers::Reason;
        const Evidence clear{{3, 0.5}};
        const Evidence nothing{{0.1, 0.3}};
        const Evidence vague{{0.1, 2}};
        const Evidence slight{{0.3, 0.05}};
        const std::vector<std::tuple<const char*, drivers::Decision, drivers::Verdict, drivers::Reason, bool>>
            cases{
                {"clear", decided(clear), Driver, None, false},
                {"ruled out", decided(nothing), NoEffect, None, false},
                {"vague", decided(vague), CannotTell, FewRows, false},
                {"nearly proven", decided({{3, 2}}), CannotTell, FewRows, true},
                {"slight", decided(slight), NoEffect, None, false},
                {"one rare level", decided(slight, [](Evidence& e) { e.levelDifference = 6; }), Driver, None,
                 false},
                {"a curve may hide", decided(nothing, [](Evidence& e) { e.unprovenEffect = 2; }), CannotTell,
                 FewRows, false},
                {"between lots", decided(vague, [](Evidence& e) { e.betweenLotShare = 0.9; }), CannotTell,
                 FewLots, false},
                {"collinear", decided(vague, [](Evidence& e) { e.tolerance = 0.05; }), CannotTell, Collinear,
                 false},
                {"hidden by drift", decided(nothing, [](Evidence& e) { e.longRun = {0, 4}; }), CannotTell,
                 Slow, false},
                {"an alternative", decided(clear, [](Evidence& e) { e.alternatives = {4}; }), CannotTell,
                 Collinear, true},
                {"reversal", decided(clear, [](Evidence& e) { e.longRun = {-3, 1}; }), CannotTell, Reversal,
                 true},
                {"transient", decided(clear, [](Evidence& e) { e.transient = true; }), CannotTell, Transient,
                 true},
                {"reaction", decided(nothing, [](Evidence& e) { e.doubt = drivers::Reason::Reaction; }),
                 CannotTell, Reaction, false},
                {"copy of a driver", decided(nothing, [](Evidence& e) { e.ofOriginal = Driver; }), CannotTell,
                 Collinear, false},
            };
        for (const auto& [name, decision, verdict, reason, hint] : cases) {
            QVERIFY2(decision.verdict == verdict && decision.reason == reason && decision.hint == hint, name);
        }
    }

    void theDataThatItAsksForWouldSettleTheDoubt() {
        const double times = decided({{0.1, 2}}).moreData;
        QCOMPARE(decided({{0.1, 2 / std::sqrt(times)}}).verdict, drivers::Verdict::NoEffect);
    }
};

COVARIA_TEST(VerdictTest)

}  // namespace covaria::test

#include "verdict_test.moc"
