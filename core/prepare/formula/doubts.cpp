#include "core/prepare/formula/doubts.h"

#include "core/prepare/formula/excel_spellings.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace covaria::prepare {

namespace {

class DoubtFinder {
public:
    DoubtFinder(const QString& formula, const std::vector<Token>& tokens, const Table& table)
        : formula_(formula), tokens_(tokens), table_(table) {}

    std::vector<Doubt> find() {
        for (Index k = 0; k < std::ssize(tokens_); ++k) {
            if (is(k, Token::Kind::Function)) {
                checkFunction(k);
                checkSeparators(k);
            } else if (is(k, Token::Kind::Operator)) {
                checkOperator(k);
                checkStamps(k);
            } else if (is(k, Token::Kind::Number)) {
                checkBareDate(k);
            }
        }
        return doubts_;
    }

private:
    bool is(Index k, Token::Kind kind) const {
        return k >= 0 && k < std::ssize(tokens_) && tokens_[k].kind == kind;
    }
    bool isSign(Index k, const char* sign) const {
        return is(k, Token::Kind::Operator) && tokens_[k].text == sign;
    }
    QString typed(Index k) const { return formula_.mid(tokens_[k].position, tokens_[k].length); }

    void add(Index k, const QString& message, bool likely) {
        doubts_.push_back({tokens_[k], message, likely || beginsAsInExcel(formula_)});
    }

    /// The place after the value that begins here.
    Index endOfValue(Index k) const {
        k += isSign(k, "-") || isSign(k, "+") ? 1 : 0;
        k += is(k, Token::Kind::Function) ? 1 : 0;
        return (is(k, Token::Kind::Open) ? delimitersOf(tokens_, k).back() : k) + 1;
    }

    void checkFunction(Index k) {
        const QString& name = tokens_[k].text;
        const Indices delimiters = delimitersOf(tokens_, k + 1);
        const bool single = delimiters.size() == 2;
        const bool asInExcel = typed(k) != name || beginsAsInExcel(formula_);
        if (name == "log" && single) {
            add(k,
                Tr::tr("Here log(x) is the natural logarithm, but in Excel it has the base 10. Write ln(x) "
                       "or log10(x)."),
                asInExcel);
        } else if (name == "weekday" && single && asInExcel) {
            add(k,
                Tr::tr("Here the week begins on Monday, but in Excel on Sunday. Write weekday(x, 2) for "
                       "Monday, or weekday(x, 1) for Sunday."),
                true);
        } else if (name == "days" && asInExcel) {
            add(k,
                Tr::tr("Here days(from, to) takes the earlier date first, but Excel takes it last. Write "
                       "hours(from, to) / 24."),
                true);
        } else if (isAcrossColumns(name) && single && !is(k + 2, Token::Kind::Close)) {
            add(k,
                Tr::tr("%1 works across the columns of each row, as in %1(a, b), and not down a column. For "
                       "a figure of the whole column, type the number that the Data page shows.")
                    .arg(name),
                true);
        }
    }

    static bool isAcrossColumns(const QString& name) {
        return QStringList{"min", "max", "sum", "mean", "median", "stdev", "product"}.contains(name);
    }

    /// A comma between digits, in a call whose other arguments are parted otherwise or that needs no two
    /// numbers.
    void checkSeparators(Index k) {
        const Indices delimiters = delimitersOf(tokens_, k + 1);
        const auto isSemicolon = [&](Index at) { return typed(at) == ";"; };
        const auto isSpaced = [&](Index at) {
            return is(at, Token::Kind::Comma) && formula_.mid(tokens_[at].position + 1, 1) == " ";
        };
        for (Index d = 1; d + 1 < std::ssize(delimiters); ++d) {
            const Index comma = delimiters[d];
            if (!partsDigits(formula_, tokens_, comma)) {
                continue;
            }
            const bool twoNumbers = delimiters[d - 1] == comma - 2 && delimiters[d + 1] == comma + 2;
            const auto arguments = std::span(tokens_).subspan(k, delimiters.back() - k);
            if (std::ranges::any_of(delimiters, isSemicolon) ||
                (isAcrossColumns(tokens_[k].text) && tokens_[k].text != "median" && delimiters.size() > 3 &&
                 std::ranges::count(arguments, Token::Kind::Name, &Token::kind) > 0 &&
                 (twoNumbers || std::ranges::any_of(delimiters, isSpaced)))) {
                add(comma,
                    Tr::tr("This comma separates two arguments. If it is a decimal mark, write %1; otherwise "
                           "put a space after it.")
                        .arg(tokens_[comma - 1].text + u'.' + tokens_[comma + 1].text),
                    true);
            }
        }
    }

    void checkOperator(Index k) {
        if (isSign(k, "-") && awaitsValue(tokens_, k) && isSign(endOfValue(k), "^")) {
            add(k, Tr::tr("Here -x^2 is negative, but Excel squares the sign too. Write -(x^2) or (-x)^2."),
                false);
        } else if (isSign(k, "^") && isSign(endOfValue(k + 1), "^")) {
            add(k,
                Tr::tr("Here a^b^c starts from the right, but in Excel from the left. Write a^(b^c) or "
                       "(a^b)^c."),
                false);
        } else if (typed(k) == "&" &&
                   (beginsAsInExcel(formula_) || std::ranges::none_of(tokens_, &Token::isTest))) {
            add(k,
                Tr::tr("Here & means “and”, and does not join texts as in Excel. Write “and” between two "
                       "tests."),
                false);
        }
    }

    bool isStamp(Index k) const {
        const std::optional<Index> j = is(k, Token::Kind::Name) ? table_.find(tokens_[k].text) : std::nullopt;
        return j && table_.columns[*j].kind == ColumnKind::DateTime;
    }

    /// A formula with a duration such as 2h shows that its writer knows of the seconds.
    void checkStamps(Index k) {
        const bool shifts =
            (isSign(k, "+") || isSign(k, "-")) && isStamp(k - 1) && is(k + 1, Token::Kind::Number);
        if ((!shifts && !(isSign(k, "-") && isStamp(k - 1) && isStamp(k + 1))) ||
            std::ranges::count(tokens_, Token::Kind::Duration, &Token::kind) > 0) {
            return;
        }
        const auto countsDays = [](const Token& token) {
            return token.kind == Token::Kind::Number && (token.number == 24 || token.number == 1440);
        };
        const bool multiplies =
            std::ranges::any_of(tokens_, [](const Token& token) { return token.text == "*"; });
        add(k,
            Tr::tr("Here dates and times count in seconds, but in Excel in days. Write hours(from, to) or "
                   "days(from, to) for a difference, and 2h or 1d for a length of time."),
            (shifts || multiplies) && std::ranges::any_of(tokens_, countsDays));
    }

    void checkBareDate(Index k) {
        static const QRegularExpression date(
            R"((?:(?:19|20)\d\d([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:19|20)\d\d)(?![\d.]))");
        if (date.match(formula_, tokens_[k].position, QRegularExpression::NormalMatch,
                       QRegularExpression::AnchorAtOffsetMatchOption)
                .hasMatch()) {
            add(k,
                Tr::tr(
                    "This is computed as arithmetic. A date goes in quotation marks, as in \"2025-03-31\"."),
                true);
        }
    }

    const QString& formula_;
    const std::vector<Token>& tokens_;
    const Table& table_;
    std::vector<Doubt> doubts_;
};

}  // namespace

std::vector<Doubt> doubtsAbout(const QString& formula, const std::vector<Token>& tokens, const Table& table) {
    return DoubtFinder(formula, tokens, table).find();
}

}  // namespace covaria::prepare
