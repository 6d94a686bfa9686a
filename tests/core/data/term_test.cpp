#include "core/data/design.h"
#include "core/data/response.h"
#include "core/data/term.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

namespace covaria::test {

class TermTest : public QObject {
    Q_OBJECT

    static Response::Kind kindOf(const Vector& values) { return classifyResponse({}, values).kind; }

private slots:
    void aResponseKnowsItsKind() {
        QCOMPARE(kindOf(Vector{{0, 1, 1, 0}}), Response::Kind::Binary);
        QCOMPARE(kindOf(Vector{{0, 0, 1, 0, 2, 7, 1, 0, 3}}), Response::Kind::Count);
        QCOMPARE(kindOf(Vector{{101, 99, 100, 104, 98}}), Response::Kind::Continuous);
        QCOMPARE(kindOf(Vector{{0, 0, 1, 0, 2, 7.5, 1, 0, 3}}), Response::Kind::Continuous);
    }

    void aCategoryIsOneTermWithAColumnForEachLevelButTheCommonest() {
        const Table table = tableOf(
            "y,tool,speed\nok,B,1.5\nscrap,A,2.5\nok,B,3.1\nscrap,C,1.2\nok,B,2.2\nok,A,4.4\nok,C,0.7\n");
        const Design design = buildDesign(table, Roles{0});
        QCOMPARE(design.response.classes, QStringList({"ok", "scrap"}));
        QCOMPARE(design.terms.names(), QStringList({"tool=A", "tool=C", "speed"}));
        QCOMPARE(design.terms.termOfColumn(), Indices({0, 0, 1}));
        QCOMPARE(design.terms.codedLevels(design.terms.of(1)), QStringList({"B", "A", "C"}));
    }

    void aDelayedTermKnowsItsSourceAndCanBeDroppedAgain() {
        TermList terms;
        terms.addNumeric("feed", "t/h");
        terms.addNumeric("steam", "bar");
        terms.setDelayed({{1, {8, 11}}});
        QCOMPARE(terms.column(2).name, "steam [t-11..t-8]");
        QCOMPARE(terms.of(2).source, "steam");
        QCOMPARE(terms.withSources({2}), Indices({1, 2}));
        QCOMPARE(terms.maxLag({0, 2}), 11);
        QCOMPARE(terms.filtered([](const Term& term) { return term.source != "feed"; }).names(),
                 QStringList("steam"));
    }
};

COVARIA_TEST(TermTest)

}  // namespace covaria::test

#include "term_test.moc"
