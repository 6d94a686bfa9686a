#include "core/project/project_file.h"
#include "tests/app/gui/window_driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QFileDialog>
#include <QSettings>
#include <QSpinBox>
#include <QStandardPaths>

namespace covaria::test {

class ProjectFlowTest : public QObject {
    Q_OBJECT

    using State = gui::AnalysisPage::State;

    static QByteArray line(int slope) {
        QByteArray csv = "x,z,y\n";
        for (int row = 0; row < 40; ++row) {
            const int x = row * 7 % 13;
            csv += QString("%1,%2,%3\n").arg(x).arg(row * 5 % 11).arg(slope * x + 0.01 * (row % 3)).toUtf8();
        }
        return csv;
    }

    static gui::AnalysisPage* analyseLine(WindowDriver& driver) {
        driver.open(writeFile(driver.path("line.csv"), line(2)));
        driver.chooseResponse("y");
        driver.clickTool("analyse");
        require(driver.waitUntilIdle(), "the work must end");
        return driver.window().navigator().currentAnalysis();
    }

    static double slopeOn(const gui::AnalysisPage* page) {
        return page->result()->json["coefficients"]["x"].toDouble();
    }

    static QDir recoveryFolder() {
        return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    }

    static QStringList recoveryFiles() { return recoveryFolder().entryList({"*.covaria"}); }

private slots:
    void init() {
        QSettings().clear();
        recoveryFolder().removeRecursively();
    }

    void aSavedProjectOpensWithoutItsSourceOrAnyRun() {
        WindowDriver driver;
        const QJsonObject figures = analyseLine(driver)->result()->json;
        QVERIFY(driver.window().isWindowModified());
        driver.clickTool("save");
        driver.answerFileDialog(driver.path("work.covaria"));
        QVERIFY(driver.waitUntilIdle() && !driver.window().isWindowModified());
        QVERIFY(QFile::remove(driver.path("line.csv")));

        WindowDriver later;
        later.open(driver.path("work.covaria"));
        QCOMPARE(later.window().navigator().currentAnalysis()->state(), State::Current);
        QCOMPARE(later.window().navigator().currentAnalysis()->result()->json, figures);
        CHECK_CONTAINS(later.visibleText(), "“y” mainly rises with “x”");
        QVERIFY(later.window().close());
    }

    void closingDuringARunAsksBeforeAnythingIsLost() {
        WindowDriver driver;
        analyseLine(driver);
        const gui::AnalysisPage* endless = driver.startEndlessRun();
        QVERIFY(!driver.window().close());
        driver.answer(QMessageBox::Cancel);
        QCOMPARE(endless->state(), State::Running);
        QVERIFY(!driver.window().close());
        driver.answer(QMessageBox::Save);
        driver.answerFileDialog(driver.path("work.covaria"));
        AWAIT(!driver.window().isVisible());
        QVERIFY(project::loadProject(driver.path("work.covaria"), RunContext()).pages[0].run.result);
    }

    void aRunEndsOnlyWhenAnotherFileTakesItsPlace() {
        WindowDriver driver;
        driver.openExample("wide");
        const gui::AnalysisPage* endless = driver.startEndlessRun();
        driver.window().openFile(driver.path("absent.csv"));
        AWAIT(driver.visibleText().contains("no such file"));
        QCOMPARE(endless->state(), State::Running);
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Discard}) {
            driver.window().openFile(writeFile(driver.path("line.csv"), line(2)));
            AWAIT(!driver.findAll<QMessageBox>().isEmpty());
            QCOMPARE(endless->state(), State::Running);
            driver.answer(answer);
        }
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(driver.window().workspace().table().name, "line.csv");
        QCOMPARE(driver.goTo("CLERE 1")->state(), State::Empty);
    }

    void replacingTheDataDuringARunRepeatsTheResults() {
        WindowDriver driver;
        const gui::AnalysisPage* findings = analyseLine(driver);
        driver.startEndlessRun();
        driver.find<QSpinBox>("iterations")->setValue(100);  // For its next run.
        driver.trigger("replaceData");
        driver.answerFileDialog(writeFile(driver.path("next.csv"), line(5)));
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(findings->state(), State::Current);
        CHECK_NEAR(slopeOn(findings), 5, 0.05);

        driver.trigger("replaceData");
        driver.answerFileDialog(writeFile(driver.path("other.csv"), "x,z\n1,2\n"));
        QVERIFY(driver.waitUntilIdle());
        CHECK_CONTAINS(driver.visibleText(), "no usable column “y”");
        driver.trigger("undo");
        QCOMPARE(driver.window().workspace().table().name, "line.csv");
        QCOMPARE(findings->state(), State::OutOfDate);
    }

    void savingAModelAsksAboutItsRowsAndSparesTheSource() {
        WindowDriver driver;
        analyseLine(driver);
        for (const QString choice : {"withRows", "withoutRows"}) {
            driver.click("output-save");
            driver.answerFileDialog(driver.path(choice + ".json"));
            CHECK_CONTAINS(driver.visibleText(), "real rows of your data");
            driver.click(choice);
            QVERIFY(driver.waitUntilIdle());
            QCOMPARE(model::loadModel(driver.path(choice + ".json")).sample.columns.empty(),
                     choice == "withoutRows");
        }
        driver.click("output-save");
        // The dialog's own question, whether to replace the file, would wait for an answer.
        driver.find<QFileDialog>()->setOption(QFileDialog::DontConfirmOverwrite);
        driver.answerFileDialog(driver.path("line.csv"));
        CHECK_CONTAINS(driver.visibleText(), "is an input");
        QVERIFY(driver.waitUntilIdle());
        QCOMPARE(readFile(driver.path("line.csv")), line(2));
    }

    void workIsOfferedAfterACrashButNeverTakenFromALiveWindow() {
        {
            WindowDriver crashing;
            analyseLine(crashing);
            AWAIT_EQUAL(recoveryFiles().size(), 1);
#ifdef Q_OS_UNIX
            constexpr auto ofOthers = QFile::ReadGroup | QFile::ReadOther | QFile::ExeGroup | QFile::ExeOther;
            QVERIFY(!QFile::permissions(recoveryFolder().path()).testAnyFlags(ofOthers));
            AWAIT(!QFile::permissions(recoveryFolder().filePath(recoveryFiles().first()))
                       .testAnyFlags(ofOthers));
#endif
            WindowDriver neighbour;
            neighbour.window().offerRecovery();
            QVERIFY(!neighbour.visibleText().contains("unsaved work"));
        }
        WindowDriver driver;
        driver.window().offerRecovery();
        driver.click("recover");
        QVERIFY(driver.waitUntilIdle());
        CHECK_NEAR(slopeOn(driver.goTo("Findings")), 2, 0.05);
        QVERIFY(!driver.window().close());
        driver.answer(QMessageBox::Discard);
        AWAIT_EQUAL(recoveryFiles(), QStringList());
    }

    void aFailedSaveOrADamagedProjectLosesNothing() {
        WindowDriver driver;
        const gui::AnalysisPage* findings = analyseLine(driver);
        QVERIFY(QDir(driver.path({})).mkdir("gone"));
        driver.clickTool("save");
        driver.answerFileDialog(driver.path("gone/work.covaria"));
        QVERIFY(driver.waitUntilIdle() && QDir(driver.path("gone")).removeRecursively());
        driver.window().workspace().setUsed({1}, false);
        driver.clickTool("save");
        QVERIFY(driver.waitUntilIdle() && driver.window().isWindowModified());
        CHECK_CONTAINS(driver.visibleText(), "Cannot write");
        driver.open(writeFile(driver.path("bad.covaria"), "PK"));
        CHECK_CONTAINS(driver.visibleText(), "damaged");
        CHECK_NEAR(slopeOn(findings), 2, 0.05);
    }
};

COVARIA_TEST(ProjectFlowTest)

}  // namespace covaria::test

#include "project_flow_test.moc"
