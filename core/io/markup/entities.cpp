#include "core/io/markup/entities.h"

#include <QStringList>

#include <charconv>
#include <map>

namespace covaria::io {

namespace {

using Entities = std::map<std::string, char32_t, std::less<>>;

Entities namedEntities() {
    Entities entities{{"amp", '&'},    {"lt", '<'},     {"gt", '>'},     {"quot", '"'},   {"apos", '\''},
                      {"minus", U'−'}, {"ndash", U'–'}, {"mdash", U'—'}, {"euro", U'€'},  {"permil", U'‰'},
                      {"le", U'≤'},    {"ge", U'≥'},    {"rsquo", U'’'}, {"oelig", U'œ'}, {"thinsp", ' '},
                      {"ensp", ' '},   {"emsp", ' '},   {"Delta", U'Δ'}, {"Omega", U'Ω'}};
    const auto addRun = [&](char32_t code, const QString& names) {
        for (const QString& name : names.split(u' ')) {
            entities[name.toStdString()] = code++;
        }
    };
    addRun(
        0xA0,
        "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 "
        "sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc "
        "Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve "
        "Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute "
        "acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde "
        "ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml");
    addRun(U'α', "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
                 "sigmaf sigma tau upsilon phi chi psi omega");
    return entities;
}

/// 0 if the name stands for nothing.
char32_t characterOf(std::string_view name) {
    if (!name.starts_with('#')) {
        static const Entities entities = namedEntities();
        const auto found = entities.find(name);
        return found == entities.end() ? 0 : found->second;
    }
    const bool hexadecimal = name.starts_with("#x") || name.starts_with("#X");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    std::from_chars(name.data(), name.data() + name.size(), code, hexadecimal ? 16 : 10);
    return code;
}

}  // namespace

void appendUnescaped(std::string_view text, std::string& target) {
    for (std::size_t ampersand = 0; (ampersand = text.find('&')) != std::string_view::npos;) {
        target += text.substr(0, ampersand);
        text.remove_prefix(ampersand + 1);
        std::size_t length = text.substr(0, 12).find(';');
        char32_t character = length == std::string_view::npos ? 0 : characterOf(text.substr(0, length++));
        if (character == 0 && text.starts_with("nbsp")) {
            character = 0xA0;  // Often written without its semicolon.
            length = 4;
        }
        target += character == 0 ? "&" : QString::fromUcs4(&character, 1).toStdString();
        text.remove_prefix(character == 0 ? 0 : length);
    }
    target += text;
}

}  // namespace covaria::io
