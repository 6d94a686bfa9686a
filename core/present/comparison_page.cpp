#include "core/present/comparison_page.h"

#include "core/present/data_notes.h"
#include "core/present/learning_curves.h"
#include "core/present/odd_rows.h"
#include "core/present/ranking_views.h"
#include "core/present/validation_notes.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/diagnostics.h"
#include "core/views/model_names.h"

namespace covaria::present {

Document comparisonPage(const study::Validator& validator, const study::Ranking& ranking,
                        const study::LearningCurve& curve, const QStringList& traced) {
    const study::Resampling& folds = validator.folds();
    const study::PreparedData& data = folds.data;
    const Response& response = data.design.response;
    const std::vector<correg::ModelKind> models = study::modelsOf(data.request.settings);
    const study::Ranking::Entry& best = ranking.entries().front();
    Document document;
    if (ranking.predicts()) {
        document.addFinding(Tr::tr("Of these methods, %1 in the %2 model predicts %3 best.")
                                .arg(ranking.methodOf(best).label,
                                     views::modelChoice(best.model).label.toLower(), quoted(response.name)) +
                            u' ' +
                            views::accuracySentence(response, best.fit.mse, ranking.result().baseline.mse));
        document.addText(tieSentence(ranking));
    } else {
        document.addFinding(Tr::tr("None of these models predicts %1 clearly better than its mean does.")
                                .arg(quoted(response.name)));
    }
    document.append(oddRowsWarning(data.rows));
    document.addParagraphs(Paragraph::Tone::Warning,
                           failureWarnings(ranking.failures()) + splitWarnings(folds) + dataWarnings(data));
    if (folds.split.kind != study::Split::Kind::File) {
        document.addParagraphs(
            Paragraph::Tone::Warning,
            {views::dominantRowWarning(data.request.table, data.design, best.fit.predictions)});
    }
    document.append(learningCurveView(curve, models, traced.value(0)));

    document.addHeading(Tr::tr("Every method and model"));
    document.addPlots(rankingBoxes(ranking));
    document.addTable(rankingTable(ranking, response));
    if (curve.size() > 1 && traced.size() > 1) {
        document.addHeading(Tr::tr("The next best methods"));
        for (Index position = 1; position < traced.size(); ++position) {
            document.blocks.emplace_back(learningCurvePlots(curve, models, position, traced[position]));
        }
    }
    document.addParagraphs(Paragraph::Tone::Note, closingNotes(folds, &validator));
    document.append(oddRowsFootnote(data.rows));
    return document;
}

}  // namespace covaria::present
