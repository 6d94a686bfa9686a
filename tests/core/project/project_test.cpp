#include "core/document/plain_text.h"
#include "core/io/zip_writer.h"
#include "core/model/prediction.h"
#include "core/project/document_json.h"
#include "core/project/project_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QTemporaryDir>

namespace covaria::test {

class ProjectTest : public QObject {
    Q_OBJECT

    /// Has edits, and a result with every kind of block and plot.
    static project::Project worked() {
        project::Project project{
            Provenance{"/gone/steel.csv", "0a1b", {{"header-row", 1}}, "A description"},
            std::make_shared<Table>(simulation::findExample("steel").generate().withRows(firstIndices(150)))};
        project.edits = {
            .corrections = {{5, "Carbon", 0.125}},
            .additions = {{.name = "log(Silicon)", .derivation = Derivation{"Silicon", Transform::Log}}},
            .excludedRows = {7, 9},
            .filters = {{.column = "Carbon", .low = 0}},
            .sortColumn = "Carbon"};
        project.roles = {project.table->indexOf("Scale defects"), {project.table->indexOf("Silicon")}};
        project.report = {"Title", "Notes", {"b", "a"}, {"c"}, true};
        const project::ProjectRun placeholder{std::make_shared<analyses::AnalysisResult>()};
        project.pages = {{"missing", "a", {}, {}, placeholder},
                         {"structure", "b", {{"seed", 7}}, {}, placeholder},
                         {"fit", "c", {{"method", "tree"}}, {}, placeholder},
                         {"predict", "d", {}, "c", placeholder},
                         {"compare", "e"}};
        RunMonitor monitor;
        require(project::rerun(project, monitor).isEmpty(), "every page must run");
        return project;
    }

    static QByteArray withoutTimes(const project::ProjectPage& page) {
        QJsonObject json = page.run.result->json;
        json.remove("seconds");
        return QJsonDocument(json).toJson();
    }

    QString refusal(const QByteArray& content) const {
        const QString path = writeFile(folder_.filePath("bad.covaria"), content);
        const QString error = errorOf([&] { project::loadProject(path, RunContext()); });
        require(readFile(path) == content, "opening must not change a file");
        return error;
    }

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("work.covaria");
    project::Project project_ = worked();

private slots:
    void initTestCase() { project::saveProject(project_, path_, RunContext()); }

    void everythingComesBackWithoutComputing() {
        const project::Project loaded = project::loadProject(path_, RunContext());
        QCOMPARE(cellsOf(*loaded.table), cellsOf(*project_.table));
        QCOMPARE(loaded.table->sourceRows, project_.table->sourceRows);
        QCOMPARE(loaded.edits.sentences(), project_.edits.sentences());
        QCOMPARE(loaded.source.settings, project_.source.settings);
        QVERIFY(loaded.roles == project_.roles && loaded.report == project_.report);
        for (Index k = 0; k < 4; ++k) {
            QCOMPARE(loaded.pages[k].settings, project_.pages[k].settings);
            QCOMPARE(withoutTimes(loaded.pages[k]), withoutTimes(project_.pages[k]));
            QCOMPARE(plainText(loaded.pages[k].run.result->document),
                     plainText(project_.pages[k].run.result->document));
            QCOMPARE(project::documentJson(loaded.pages[k].run.result->document),
                     project::documentJson(project_.pages[k].run.result->document));
        }
        QVERIFY(!loaded.pages[4].run.result);
    }

    void runningItAgainGivesTheSameResults() {
        project::Project loaded = project::loadProject(path_, RunContext());
        RunMonitor monitor;
        QCOMPARE(project::rerun(loaded, monitor), QStringList());
        for (Index k = 0; k < 4; ++k) {
            QCOMPARE(withoutTimes(loaded.pages[k]), withoutTimes(project_.pages[k]));
        }
    }

    void otherDataIsMatchedByName() {
        Table next = simulation::findExample("steel").generate();
        next.columns = {next.columns.rbegin(), next.columns.rend()};
        const auto replacedBy = [this](const Table& table) {
            QStringList warnings;
            return project::withOtherData(project_, {{}, std::make_shared<Table>(table)},
                                          project_.edits.forOtherRows(), warnings);
        };
        const project::Project moved = replacedBy(next);
        QVERIFY(moved.roles == Roles({0, {next.indexOf("Silicon")}}));
        QVERIFY(moved.edits.excludedRows.empty() && moved.edits.additions.size() == 1 &&
                !moved.pages[0].run.current);
        CHECK_CONTAINS(errorOf([&] { replacedBy(tableOf("a\n1\n")); }), "no usable column “Scale defects”");
    }

    void aNewerOrDamagedFileIsRefused() {
        CHECK_CONTAINS(
            refusal(io::zipped({{"project.json", R"({"format": "covaria-project", "version": 99})"}})),
            "newer");
        const QByteArray whole = readFile(path_);
        for (const QByteArray& content :
             {QByteArray(), QByteArray("a,b\n1,2\n"), whole.first(whole.size() / 2),
              io::zipped({{"project.json", R"({"format": "covaria-project", "version": 1, "table": 3})"}})}) {
            CHECK_CONTAINS(refusal(content), "damaged");
        }
    }

    void aFlippedByteIsNoticedOrHarmless() {
        const QByteArray whole = readFile(path_);
        Random random(1);
        for (int trial = 0; trial < 60; ++trial) {
            QByteArray content = whole;
            char& byte = content[qsizetype{random.below(content.size())}];
            byte = static_cast<char>(byte ^ 0x10);
            if (refusal(content).isEmpty()) {
                QCOMPARE(cellsOf(*project::loadProject(folder_.filePath("bad.covaria"), RunContext()).table),
                         cellsOf(*project_.table));
            }
        }
    }
};

COVARIA_TEST(ProjectTest)

}  // namespace covaria::test

#include "project_test.moc"
