#include "core/analysis/files/model_file.h"

#include "core/analysis/files/gap_json.h"
#include "core/text/tr.h"

namespace covaria {

namespace {

constexpr int modelVersion = 1;
constexpr const char* modelFormat = "covaria-model";

}  // namespace

QString linkKey(Link link) {
    return link == Link::Probit ? "probit" : "identity";
}

void saveModel(const SavedModel& model, const QString& path) {
    QJsonArray terms;
    for (const SavedModel::Term& term : model.terms) {
        QJsonObject json{{"column", term.column}, {"coefficient", term.coefficient}};
        if (term.level) {
            json["level"] = *term.level;
        }
        terms.append(json);
    }
    QJsonObject categories;
    for (const auto& [column, levels] : model.categories.asKeyValueRange()) {
        categories[column] = QJsonArray::fromStringList(levels);
    }
    saveJson({{"method", model.method},
              {"model", model.model},
              {"response", model.response},
              {"unit", model.unit},
              {"intercept", model.intercept},
              {"margin", model.margin},
              {"terms", terms},
              {"categories", categories},
              {"link", linkKey(model.link)},
              {"gaps", gapModelJson(model.gaps)}},
             modelFormat, modelVersion, path);
}

SavedModel loadModel(const QString& path) {
    const JsonFields fields = JsonFields::open(
        path, modelFormat, modelVersion,
        Tr::tr("%1 is not a Covaria model, or is damaged. Save one with “fit --save”.").arg(path));
    SavedModel model{fields.text("method"), fields.text("model"),       fields.text("response"),
                     fields.text("unit"),   fields.number("intercept"), fields.number("margin")};
    for (const JsonFields& term : fields.objects("terms")) {
        model.terms.push_back({term.text("column"),
                               term.has("level") ? std::optional(term.text("level")) : std::nullopt,
                               term.number("coefficient")});
    }
    const QJsonObject categories = fields.object("categories").json();
    for (const QString& column : categories.keys()) {
        model.categories[column] = categories[column].toVariant().toStringList();
    }
    model.link = fields.text("link") == linkKey(Link::Probit) ? Link::Probit : Link::Identity;
    fields.check(fields.text("link") == linkKey(model.link), "link");
    model.gaps = readGapModel(fields.object("gaps"), std::ssize(model.terms));
    return model;
}

}  // namespace covaria
