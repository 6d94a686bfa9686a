#include "core/model/model_file.h"
#include "core/project/project.h"
#include "tests/support/test.h"

namespace covaria::test {

class RunTest : public QObject {
    Q_OBJECT

    const project::RunInputs used_{.data = std::make_shared<project::Dataset>(),
                                   .dataVersion = 3,
                                   .roles = {0, {1}, {2}},
                                   .settings = {{"seed", 7}},
                                   .model = std::make_shared<model::SavedModel>()};

    /// Gives a field of `present` another value, and then its own again.
    template <typename Value>
    void checkChange(const project::RunInputs& present, Value& field, const Value& other) const {
        const Value own = std::exchange(field, other);
        QVERIFY(!project::isCurrent(used_, present));
        field = own;
        QVERIFY(project::isCurrent(used_, present));
    }

private slots:
    void eachInputMakesAResultStaleUntilItIsChangedBack() {
        project::RunInputs present = used_;
        checkChange(present, present.dataVersion, Index{4});
        checkChange(present, present.roles.response, std::optional<Index>(5));
        checkChange(present, present.roles.ignored, {});
        checkChange(present, present.roles.kept, {});
        checkChange(present, present.settings, {{"seed", 8}});
        checkChange(present, present.model, std::make_shared<const model::SavedModel>());
        checkChange(present, present.model, {});
        checkChange(present, present.modelIsCurrent, false);
    }

    void aRebuiltTableOrAnUnknownModelChangesNothing() {
        project::RunInputs other = used_;
        other.data = std::make_shared<project::Dataset>();
        QVERIFY(project::isCurrent(used_, other));
        other.model = nullptr;
        QVERIFY(project::isCurrent(other, used_));
    }

    void aStoredResultFollowsTheSameRule() {
        project::ProjectPage page{
            "fit", "a", used_.settings, {}, {std::make_shared<analyses::AnalysisResult>(), used_.settings}};
        QVERIFY(page.isCurrent() && project::isCurrent(page.run.inputs(used_), used_));
        page.settings.clear();
        QVERIFY(!page.isCurrent());
        page.settings = used_.settings;
        page.run.current = false;
        QVERIFY(!page.isCurrent() && !project::isCurrent(page.run.inputs(used_), used_));
    }
};

COVARIA_TEST(RunTest)

}  // namespace covaria::test

#include "run_test.moc"
