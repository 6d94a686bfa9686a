#include "core/analysis/files/model_file.h"

#include "core/analysis/files/gap_json.h"
#include "core/analysis/files/shape_json.h"
#include "core/text/tr.h"

namespace covaria {

namespace {

constexpr int modelVersion = 1;
constexpr const char* modelFormat = "covaria-model";

QStringList linkKeys() {
    return {"identity", "probit", "logit"};
}

}  // namespace

QString linkKey(Link link) {
    return linkKeys()[static_cast<int>(link)];
}

void saveModel(const SavedModel& model, const QString& path) {
    QJsonArray terms;
    for (const TermList::Term& term : model.terms.terms) {
        QJsonObject json{{"column", term.column}, {"coefficient", model.fit.coefficients[terms.size()]}};
        if (term.level) {
            json["level"] = *term.level;
        }
        terms.append(json);
    }
    QJsonObject categories;
    for (const auto& [column, levels] : model.terms.categories.asKeyValueRange()) {
        categories[column] = QJsonArray::fromStringList(levels);
    }
    saveJson({{"method", model.method},
              {"model", model.model},
              {"response", model.response},
              {"unit", model.unit},
              {"intercept", model.fit.intercept},
              {"margin", model.margin},
              {"terms", terms},
              {"categories", categories},
              {"link", linkKey(model.fit.link)},
              {"shapes", shapesJson(model.fit.shapes)},
              {"gaps", gapModelJson(model.gaps)}},
             modelFormat, modelVersion, path);
}

SavedModel loadModel(const QString& path) {
    const JsonFields fields = JsonFields::open(
        path, modelFormat, modelVersion,
        Tr::tr("%1 is not a Covaria model, or is damaged. Save one with “fit --save”.").arg(path));
    SavedModel model{fields.text("method"), fields.text("model"), fields.text("response"),
                     fields.text("unit")};
    const std::vector<JsonFields> terms = fields.objects("terms");
    const Index count = std::ssize(terms);
    fields.check(linkKeys().contains(fields.text("link")), "link");
    model.fit = {fields.number("intercept"), Vector(count),
                 static_cast<Link>(linkKeys().indexOf(fields.text("link"))), 0, readShapes(fields, count)};
    model.margin = fields.number("margin");
    for (Index j = 0; j < count; ++j) {
        model.terms.terms.push_back({terms[j].text("column"), terms[j].has("level")
                                                                  ? std::optional(terms[j].text("level"))
                                                                  : std::nullopt});
        model.fit.coefficients[j] = terms[j].number("coefficient");
    }
    const QJsonObject categories = fields.object("categories").json();
    for (const QString& column : categories.keys()) {
        model.terms.categories[column] = categories[column].toVariant().toStringList();
    }
    model.gaps = readGapModel(fields.object("gaps"), count);
    return model;
}

}  // namespace covaria
