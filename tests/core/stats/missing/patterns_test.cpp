#include "core/base/matrix.h"
#include "core/stats/missing/patterns.h"
#include "tests/support/test.h"

#include <map>

namespace covaria::test {

class PatternsTest : public QObject {
    Q_OBJECT

private slots:
    void patternsAgreeWithCountingRowByRow() {
        Random random(1);
        Matrix x(500, 5);
        std::map<Indices, Index> counts;
        for (Index row = 0; row < x.rows(); ++row) {
            Indices missing = firstIndices(5);
            std::erase_if(missing, [&](Index) { return random.uniform() > 0.2; });
            x.row(row).setZero();
            x(row, missing).setConstant(missingValue);
            ++counts[missing];
        }
        const missing::GapPatterns found = missing::findGapPatterns(
            {columnOf(x, 0), columnOf(x, 1), columnOf(x, 2), columnOf(x, 3), columnOf(x, 4)}, 100,
            RunContext());
        QCOMPARE(found.completeRows, counts[{}]);
        QCOMPARE(found.distinct, std::ssize(counts) - 1);
        QVERIFY(std::ranges::is_sorted(found.commonest, std::greater(), &missing::GapPattern::rows));
        for (const missing::GapPattern& pattern : found.commonest) {
            QCOMPARE(pattern.rows, counts[pattern.columns]);
        }
    }
};

COVARIA_TEST(PatternsTest)

}  // namespace covaria::test

#include "patterns_test.moc"
