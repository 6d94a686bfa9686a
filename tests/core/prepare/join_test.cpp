#include "core/data/join_record.h"
#include "core/prepare/joins/proposal.h"
#include "core/simulation/polymer_reactor.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

namespace covaria::test {

class JoinTest : public QObject {
    Q_OBJECT

    static Table joined(const QByteArray& first, const QByteArray& second, const QVariantMap& settings = {}) {
        return edited(tableOf(first), joining(tableOf(second), settings));
    }

    static QString proposalFor(const Table& first, const Table& second) {
        return prepare::namesOfPairs(first, second, prepare::proposeKey(first, second)).join(u',');
    }

    static Table shifted(Table table, double seconds) {
        std::ranges::for_each(table.columns[0].values, [&](double& time) { time += seconds; });
        return table;
    }

    static QString warningsOfJoin(const Table& first, const Table& second, const QVariantMap& settings = {}) {
        return edited(first, joining(second, settings)).warnings.join(u' ');
    }

    Table lab_ = simulation::polymerSamples();
    Table log_ = simulation::polymerLog();

private slots:
    void keysMatchDespiteTheirSpellingAndItSaysSo() {
        const Table table = joined("lot,y\nB-007,1\nb-8,2\n12,3\nB-1.05,4\n,5\n",
                                   "lot,x\nb-7,10\nB - 008,20\n0012,30\nB-1.5,40\n,50\n");
        QCOMPARE(cellsIn(table, "x"), "10|20|30||");
        CHECK_CONTAINS(joinSentences(table).first(), "3 keys were matched despite case");
        CHECK_CONTAINS(table.warnings.join(u' '), "Row 5: the key is not in second.csv (“B-1.05”)");
        CHECK_CONTAINS(table.warnings.join(u' '), "Row 6: the key is empty");
    }

    void spellingsThatBothFilesTellApartStayApart() {
        QCOMPARE(cellsIn(joined("lot,y\na1,1\nA1,2\nc,3\n", "lot,x\nA1,20\na1,10\nC,30\n"), "x"), "10|20|30");
    }

    void duplicateKeysAreNamedAndMultiplyNoRow() {
        const Table table = joined("lot,y\nA,1\nB,2\nC,3\n", "lot,x,y\nA,10,0\nB,20,0\nB,30,0\nC,5,1\n");
        QCOMPARE(cellsOf(table), "lot|y|x|y 2\nA|1|10|0\nB|2|25|0\nC|3|5|1");
        CHECK_CONTAINS(table.warnings.join(u' '), "1 key is duplicated in second.csv, such as “B”");
    }

    void aTraceGivesItsMeanCountAndDurationAndCanLeaveOutIdleRows() {
        const QByteArray trace = "lot,t,speed\nA,2025-01-01 10:00,0\nA,2025-01-01 10:30,6\nA,2025-01-01 "
                                 "11:00,12\nB,2025-01-02 08:00,2\nB,2025-01-02 08:10,4\n";
        const Table table = joined("lot,y\nA,1\nB,2\n", trace);
        QCOMPARE(cellsIn(table, "speed") + ' ' + cellsIn(table, "Rows per lot") + ' ' +
                     cellsIn(table, "Minutes per lot"),
                 "6|3 3|2 60|10");
        QVERIFY(!table.hasUnits());
        QCOMPARE(cellsIn(joined("lot,y\nA,1\nB,2\n", trace, {{"only", "speed > 0"}}), "speed"), "9|3");
    }

    void theKeyIsProposed() {
        QCOMPARE(proposalFor(lab_, log_), "Sampled=Time");
        QCOMPARE(proposalFor(tableOf("grade,coil,y\nA,C1,1.5\nA,C2,2.5\nB,C3,3.5\n"),
                             tableOf("grade,Coil no,x\nZ,C3,.1\nZ,C2,.2\nZ,C1,.3\n")),
                 "coil=Coil no");
        QCOMPARE(proposalFor(tableOf("heat,slab,y\n7,1,.1\n7,2,.2\n8,1,.3\n8,2,.4\n"),
                             tableOf("slab,heat,x\n2,8,.1\n1,8,.2\n2,7,.3\n1,7,.4\n")),
                 "heat,slab");
        Table lab = lab_;
        Table log = log_;
        for (Table* table : {&lab, &log}) {
            table->append({.name = "No", .values = {table->sourceRows.begin(), table->sourceRows.end()}});
        }
        QCOMPARE(proposalFor(lab, log), "Sampled=Time");
    }

    void aMeasurementInBothFilesIsNoKeyButALineIs() {
        const Table log =
            edited(log_, {.additions = {formulaColumn("Speed", "round(10 * [Extruder speed])")}});
        QCOMPARE(proposalFor(edited(lab_, joining(log, {{"take", "Speed"}})), log), "Sampled=Time");
        const Table samples = tableOf(
            "t,Line,y\n2025-01-01 10:01:30,A,.1\n2025-01-01 10:02:30,B,.2\n2025-01-01 10:03:30,A,.3\n");
        QByteArray lines = "t,Line,x\n";
        for (const QByteArray minute : {"0", "1", "2", "3"}) {
            lines += "2025-01-01 10:0" + minute + ":00,A,1.5\n2025-01-01 10:0" + minute + ":07,B,2.5\n";
        }
        QCOMPARE(proposalFor(samples, tableOf(lines)), "Line,t");
    }

    void whatWouldMatchWronglyIsRefusedOrWarnedOf() {
        CHECK_CONTAINS(errorOf([] {
                           joined("id,y\n1.23457E+16,1\n1.23457E+16,2\n", "id,x\n12345678901234567,5\n",
                                  {{"on", "id"}});
                       }),
                       "too many digits");
        const QByteArray local = "t,y\n2025-03-01 08:00,1\n2025-03-01 09:00,2\n";
        CHECK_CONTAINS(joined(local, "t,x\n2025-03-01T08:00:00+01:00,8\n2025-03-01T09:00:00+01:00,9\n")
                           .warnings.join(u' '),
                       "converted to UTC");
        const Table days = joined("d,y\n2025-03-01,1\n2025-03-02,2\n2025-03-03,3\n2025-03-04,4\n",
                                  "d,x\n2025-03-01,1\n2025-03-02,2\n2025-03-04,4\n");
        CHECK_CONTAINS(days.warnings.join(u' '), "row 4 took an earlier reading");
        QCOMPARE(cellsIn(joined("t,y\n0.3,1\n0.7,2\n", "t,x\n0.1,1\n0.2,2\n0.5,5\n0.6,6\n",
                                {{"on", "t"}, {"offset", "0.1"}}),
                         "x"),
                 "2|6");
    }

    void noMatchNamesItsCause() {
        const QString wrongKey = errorOf([] {
            joined("lot,id,y\nA,p1,1\nB,p2,2\nC,p3,3\n", "lot,id,x\nX,p1,1\nY,p2,2\nZ,p3,3\n",
                   {{"on", "lot"}});
        });
        CHECK_CONTAINS(wrongKey, "keys such as “A”, and the second such as “X”. “id” may be the key");
        const QString otherYear = errorOf([&] { edited(lab_, joining(shifted(log_, 365 * 86'400))); });
        CHECK_CONTAINS(otherYear, "earlier than the first reading");
        CHECK_CONTAINS(otherYear, "second.csv runs from 2027-04-01");
        CHECK_CONTAINS(errorOf([&] { edited(lab_, joining(log_, {{"on", "Shift=Time"}})); }),
                       "cannot tell the time");
    }

    void settingsThatWouldReadTheFutureAreRefused() {
        for (const char* key : {"offset", "window", "max-age"}) {
            CHECK_CONTAINS(errorOf<UsageError>([&] { edited(lab_, joining(log_, {{key, "-1h"}})); }),
                           "never takes a later reading");
        }
        CHECK_CONTAINS(errorOf<UsageError>([&] { edited(lab_, joining(log_, {{"window", "2"}})); }),
                       "such as 90min");
    }

    void stopsDoNotEnterAMean() {
        // An hour after the stop, and in the middle of it.
        Table lab = lab_.withRows({0, 1, 2});
        lab.columns[0].values[1] = log_.columns[0].values[5296];
        lab.columns[0].values[2] = log_.columns[0].values[5260];
        const Table table = edited(lab, joining(log_, {{"window", "3h"}}));
        const std::vector<double>& means = table.columns[table.indexOf("Reactor temperature")].values;
        QVERIFY(means[1] > 80 && std::isnan(means[2]));
        CHECK_CONTAINS(table.warnings.join(u' '), "Row 3: the plant stood still");
        const Table kept = edited(lab, joining(log_, {{"window", "3h"}, {"keep-stops", true}}));
        QVERIFY(kept.columns[kept.indexOf("Reactor temperature")].values[1] < 40);
    }

    void aReadingGrowsOldAtItsOwnColumnsPace() {
        Table log = log_.withRows(firstIndices(1000));
        for (Index row = 0; row < log.rowCount(); ++row) {
            log.columns[1].values[row] = row % 20 == 0 ? static_cast<double>(row) : missingValue;
            log.columns[2].values[row] = row < 700 ? static_cast<double>(row) : missingValue;
        }
        Table lab = lab_.withRows({0, 1, 2});
        lab.columns[0].values = {log.columns[0].values[119], log.columns[0].values[702],
                                 log.columns[0].values[730]};
        const Table table = edited(lab, joining(log));
        QCOMPARE(cellsIn(table, "Reactor temperature"), "100|700|720");
        QCOMPARE(cellsIn(table, "Hydrogen feed"), "119|699|");
    }

    void clocksAnHourApartAreNoticedWhereTheDataCanTell() {
        QCOMPARE(warningsOfJoin(lab_, log_), QString());
        const Table noted = edited(lab_, joining(log_, {{"take", "Bed level"}}));
        CHECK_CONTAINS(warningsOfJoin(noted, shifted(log_, 3600)),
                       "1 h ahead of that of first.csv: with that shift, the two files agree on “Bed level”");
        QVERIFY(!warningsOfJoin(noted, shifted(log_, 3600), {{"clock", "1h"}}).contains("clock"));
        const Table events = edited(lab_, {.additions = {formulaColumn("x", "[Melt index]")}});
        CHECK_CONTAINS(warningsOfJoin(lab_, shifted(events, -7200), {{"on", "Sampled"}}), "(--clock -2h)");

        const auto dayShift = [](const Table& table) {
            return edited(table, {.conditions = {{.formula = QStringLiteral("hour(%1) >= 8 and hour(%1) < 14")
                                                                 .arg(table.columns[0].name)}}});
        };
        QCOMPARE(warningsOfJoin(dayShift(lab_), dayShift(log_)), QString());
        CHECK_CONTAINS(warningsOfJoin(dayShift(lab_), shifted(dayShift(log_), 3600)), "(--clock 1h)");
    }

    void theLaboratoryJoinedToTheLogIsWarnedOf() {
        CHECK_CONTAINS(warningsOfJoin(log_, lab_), "open that file first and join the other file to it");
    }

    void aResultPastTheLimitIsRefused() {
        Table tall{.columns = {{.name = "k", .values = std::vector(100'000, 1.0)}},
                   .sourceRows = std::vector<std::int32_t>(100'000)};
        Table wide{.columns = {{.name = "k", .values = {1}}}, .sourceRows = {2}};
        for (int j = 0; j < 1000; ++j) {
            wide.columns.push_back({.name = QString::number(j), .values = {0.5}});
        }
        CHECK_CONTAINS(errorOf([&] { edited(tall, joining(wide, {{"on", "k"}})); }),
                       "would have 100,000 rows and 1,001 columns");
    }

    void aCorrectedKeyFindsItsMatch() {
        Edits edits = joining(tableOf("lot,x\nA,10\nB,20\nC,30\n"));
        edits.corrections = {{.row = 3, .column = "lot", .level = "B"}, {2, "x", 11}};
        QCOMPARE(cellsIn(edited(tableOf("lot,y\nA,1\nV,2\nC,3\n"), edits), "x"), "11|20|30");
    }
};

COVARIA_TEST(JoinTest)

}  // namespace covaria::test

#include "join_test.moc"
