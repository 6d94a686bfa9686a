#include "core/base/random.h"
#include "tests/fuzz/targets.h"
#include "tests/support/test.h"

namespace covaria::test {

class MutationTest : public QObject {
    Q_OBJECT

    static QString failureOf(const QByteArray& target, const QByteArray& input) {
        return errorOf<std::exception>([&] { fuzzTargets()[target].run(input); });
    }

private slots:
    void everyTargetHasASeedThatItUnderstands() {
        for (const auto& [name, target] : fuzzTargets().asKeyValueRange()) {
            QVERIFY2(std::ranges::any_of(target.seeds, target.run), name);
        }
    }

    void damagedInputGivesATableOrAMessage() {
        Random random(1);
        for (const auto& [name, target] : fuzzTargets().asKeyValueRange()) {
            for (Index k = 0; k < 300; ++k) {
                QByteArray input = target.seeds[k % target.seeds.size()];
                for (Index changes = k % 4; changes > 0; --changes) {
                    input.data()[random.below(input.size())] = input.at(random.below(input.size()));
                }
                QCOMPARE(failureOf(name, k % 10 == 9 ? input.first(random.below(input.size())) : input), "");
            }
        }
    }
};

COVARIA_TEST(MutationTest)

}  // namespace covaria::test

#include "mutation_test.moc"
