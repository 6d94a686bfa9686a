#include "core/model/structure_file.h"

#include "core/model/json_file.h"
#include "core/text/tr.h"

namespace covaria::model {

namespace {

constexpr int structureVersion = 1;
constexpr const char* structureFormat = "covaria-structure";

}  // namespace

void saveStructure(const SavedStructure& structure, const QString& path) {
    const QJsonArray equations = jsonArray(structure.equations, [](const SavedStructure::Equation& one) {
        return QJsonObject{{"response", one.response},
                           {"predictors", QJsonArray::fromStringList(one.predictors)}};
    });
    saveJson({{"subregressions", equations}, {"searches", static_cast<double>(structure.searches)}},
             structureFormat, structureVersion, path);
}

SavedStructure loadStructure(const QString& path) {
    const JsonFields fields = JsonFields::open(path, structureFormat, structureVersion,
                                               Tr::tr("%1 is not a Covaria structure, or is damaged. Save "
                                                      "the structure again from Correlations (--save).")
                                                   .arg(path));
    SavedStructure structure{.searches =
                                 fields.has("searches") ? fields.index("searches", 1'000'000'000) : 1};
    for (const JsonFields& equation : fields.objects("subregressions")) {
        structure.equations.push_back({equation.text("response"), equation.texts("predictors")});
        equation.check(!structure.equations.back().predictors.isEmpty(), "predictors");
    }
    return structure;
}

}  // namespace covaria::model
