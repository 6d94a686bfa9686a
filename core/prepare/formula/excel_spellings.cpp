#include "core/prepare/formula/excel_spellings.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QHash>

#include <algorithm>

namespace covaria::prepare {

namespace {

bool isOperator(const std::vector<Token>& tokens, Index place, const QStringList& signs) {
    return place >= 0 && place < std::ssize(tokens) && tokens[place].kind == Token::Kind::Operator &&
           signs.contains(tokens[place].text);
}

/// Whether a test can end or begin beside that place.
bool boundsTest(const std::vector<Token>& tokens, Index place) {
    return place < 0 || place == std::ssize(tokens) || tokens[place].kind >= Token::Kind::Open ||
           isOperator(tokens, place, {"&&", "||", "!"});
}

/// In lower case, "not (a + b) > 3" denies the whole test, as it does in other languages.
void callLogicalFunction(const QString& formula, std::vector<Token>& tokens, Index k) {
    Token& token = tokens[k];
    const QString typed = formula.mid(token.position, token.length);
    if (isOperator(tokens, k, {"&&", "||", "!"}) && typed.front().isLetter() && awaitsValue(tokens, k) &&
        k + 1 < std::ssize(tokens) && tokens[k + 1].kind == Token::Kind::Open &&
        (token.text != "!" || beginsAsInExcel(formula) || formula.mid(token.position, 4) == "NOT(")) {
        token = {Token::Kind::Function, typed.toLower(), 0, token.position, token.length, true};
    }
}

void testForGap(std::vector<Token>& tokens, Index k) {
    if (k + 2 >= std::ssize(tokens) || tokens[k].kind != Token::Kind::Name ||
        !isOperator(tokens, k + 1, {"==", "!="}) || tokens[k + 2].kind != Token::Kind::Text ||
        !tokens[k + 2].text.isEmpty() || !boundsTest(tokens, k - 1) || !boundsTest(tokens, k + 3)) {
        return;
    }
    const auto made = [sign = tokens[k + 1]](Token::Kind kind, const char* text, double number = 0) {
        return Token{kind, text, number, sign.position, sign.length, true};
    };
    const std::vector test{made(Token::Kind::Function, "isgap"),
                           made(Token::Kind::Open, "("),
                           tokens[k],
                           made(Token::Kind::Close, ")"),
                           tokens[k + 1],
                           made(Token::Kind::Number, "1", 1)};
    tokens.insert(tokens.erase(tokens.begin() + k, tokens.begin() + k + 3), test.begin(), test.end());
}

/// muParser takes one sign before a value, and none after "not".
void mergeSigns(std::vector<Token>& tokens, Index k) {
    while (awaitsValue(tokens, k) && isOperator(tokens, k, {"+", "-"}) &&
           isOperator(tokens, k + 1, {"+", "-"})) {
        tokens[k].text = tokens[k].text == tokens[k + 1].text ? "+" : "-";
        tokens[k].respelled = true;
        tokens.erase(tokens.begin() + k + 1);
    }
    if (isOperator(tokens, k, {"!"}) && isOperator(tokens, k + 1, {"+", "-"})) {
        tokens.insert(tokens.begin() + k + 1,
                      {Token::Kind::Number, "0", 0, tokens[k].position, tokens[k].length, true});
    }
}

}  // namespace

QString usualFunctionName(const QString& name) {
    static const QHash<QString, QString> usual = [] {
        QHash<QString, QString> names;
        for (const QString line : {"if si",
                                   "and et",
                                   "or ou",
                                   "not non",
                                   "sum somme",
                                   "product produit",
                                   "mean average moyenne",
                                   "median mediane médiane",
                                   "stdev stdev.s ecartype écartype ecartype.standard",
                                   "sqrt racine",
                                   "pow power puissance",
                                   "round arrondi",
                                   "roundup arrondi.sup",
                                   "rounddown arrondi.inf trunc tronque",
                                   "floor int ent plancher",
                                   "ceil ceiling plafond",
                                   "mround arrondi.au.multiple",
                                   "sign signe",
                                   "isgap isblank iserror isna estvide esterreur estna",
                                   "ifgap iferror ifna sierreur",
                                   "gap na",
                                   "year annee année",
                                   "month mois",
                                   "day jour",
                                   "weekday joursem",
                                   "hour heure",
                                   "second seconde",
                                   "days jours",
                                   "time temps",
                                   "degrees degres degrés",
                                   "true vrai",
                                   "false faux"}) {
            const QStringList words = line.split(u' ');
            std::ranges::for_each(words, [&](const QString& word) { names[word] = words.front(); });
        }
        return names;
    }();
    return usual.value(name, name);
}

bool awaitsValue(const std::vector<Token>& tokens, Index place) {
    return place == 0 ||
           (tokens[place - 1].kind > Token::Kind::Name && tokens[place - 1].kind != Token::Kind::Close);
}

void respellOperators(const QString& formula, std::vector<Token>& tokens) {
    for (Index k = 0; k < std::ssize(tokens); ++k) {
        callLogicalFunction(formula, tokens, k);
        testForGap(tokens, k);
        mergeSigns(tokens, k);
    }
}

bool partsDigits(const QString& formula, const std::vector<Token>& tokens, Index place) {
    const Index at = tokens[place].position;
    return place > 0 && at + 1 < formula.size() && formula[at] == u',' &&
           tokens[place - 1].kind == Token::Kind::Number && formula[at - 1].isDigit() &&
           formula[at + 1].isDigit();
}

Indices decimalCommasOf(const QString& formula, const std::vector<Token>& tokens) {
    const Indices separators =
        indicesWhere(std::ssize(tokens), [&](Index k) { return tokens[k].kind == Token::Kind::Comma; });
    const auto isSemicolon = [&](Index k) { return formula[tokens[k].position] == u';'; };
    const auto mayBeMark = [&](Index k) {
        return partsDigits(formula, tokens, k) && !tokens[k - 1].text.contains(u'.') &&
               !tokens[k + 1].text.contains(u'.') && (k < 2 || !partsDigits(formula, tokens, k - 2));
    };
    const bool french =
        std::ranges::any_of(separators, isSemicolon) &&
        std::ranges::all_of(separators, [&](Index k) { return isSemicolon(k) || mayBeMark(k); });
    Indices marks;
    std::vector<bool> inCall{false};
    for (Index k = 0; k < std::ssize(tokens); ++k) {
        if (tokens[k].kind == Token::Kind::Open) {
            inCall.push_back(inCall.back() || (k > 0 && tokens[k - 1].kind == Token::Kind::Function));
        } else if (tokens[k].kind == Token::Kind::Close) {
            inCall.pop_back();
        } else if (tokens[k].kind == Token::Kind::Comma && mayBeMark(k) && (french || !inCall.back())) {
            const QString whole = tokens[k - 1].text;
            const QString rest = tokens[k + 1].text;
            if (!french && whole != "0" && rest.size() == 3 && rest.back().isDigit()) {
                throw FormulaError(
                    Tr::tr("This comma could be a decimal mark, or separate thousands. Write %1 or %2.")
                        .arg(whole + u'.' + rest, whole + rest),
                    tokens[k]);
            }
            marks.push_back(tokens[k].position);
        }
    }
    return marks;
}

}  // namespace covaria::prepare
