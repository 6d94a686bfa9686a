#include "core/views/family_words.h"

#include "core/data/table.h"
#include "core/text/tr.h"

#include <map>

namespace covaria::views {

FamilyWords wordsFor(const Family& family, const QString& unit) {
    const std::map<std::string_view, FamilyWords> words{
        {"identity", {unit, Column{Tr::tr("Change in the prediction"), unit}.label(), "%1"}},
        {"probit",
         {Tr::tr("probits"), Tr::tr("Change in the probit of the probability"), "NORMSDIST((%1)/SPREAD)"}},
        {"logit", {Tr::tr("log odds"), Tr::tr("Change in the logarithm of the odds"), "1/(1+EXP(-(%1)))"}},
        {"log", {Tr::tr("log scale"), Tr::tr("Change in the logarithm of the prediction"), "EXP(%1)"}}};
    return words.at(family.linkName());
}

}  // namespace covaria::views
