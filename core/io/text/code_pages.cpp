#include "core/io/text/code_pages.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <ranges>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace covaria::io {

unsigned codePageNumber(const QString& encoding) {
    static const std::map<QString, unsigned> named{{"big5", 950},
                                                   {"eucjp", 20932},
                                                   {"euckr", 949},
                                                   {"gb18030", 54936},
                                                   {"gb2312", 936},
                                                   {"gbk", 936},
                                                   {"iso885911", 874},
                                                   {"koi8r", 20866},
                                                   {"koi8u", 21866},
                                                   {"ksc56011987", 949},
                                                   {"latin2", 28592},
                                                   {"latin9", 28605},
                                                   {"maccentraleurope", 10029},
                                                   {"maccyrillic", 10007},
                                                   {"macintosh", 10000},
                                                   {"shiftjis", 932},
                                                   {"sjis", 932},
                                                   {"tis620", 874},
                                                   {"usascii", 20127},
                                                   {"ascii", 20127},
                                                   {"windows31j", 932}};
    static const QRegularExpression punctuation("^x-|[^a-z0-9]");
    const QString name = encoding.toLower().remove(punctuation);
    if (const auto found = named.find(name); found != named.end()) {
        return found->second;
    }
    constexpr unsigned beforeIso8859 = 28590;
    static const QRegularExpression numbered(R"(^(?:windows|cp|ibm|(iso8859))(\d+)\z)");
    const QRegularExpressionMatch match = numbered.match(name);
    return match.captured(2).toUInt() + (match.capturedLength(1) > 0 ? beforeIso8859 : 0);
}

#ifdef Q_OS_WIN

namespace {

/// No code page has such a byte inside a letter. GB18030 has digits there.
bool standsAlone(char byte) {
    return static_cast<unsigned char>(byte) < '@' && (byte < '0' || byte > '9');
}

bool isValid(unsigned codePage, QByteArrayView bytes) {
    return bytes.isEmpty() || MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(),
                                                  static_cast<int>(bytes.size()), nullptr, 0) > 0;
}

QString converted(unsigned codePage, QByteArrayView bytes) {
    const auto size = static_cast<int>(bytes.size());
    std::wstring text(size, L'\0');
    text.resize(MultiByteToWideChar(codePage, 0, bytes.data(), size, text.data(), size));
    return QString::fromStdWString(text);
}

/// Windows drops the byte that follows half a letter, though it may be a separator or the end of a line.
QString convertedWordByWord(unsigned codePage, QByteArrayView bytes) {
    QString text;
    while (!bytes.isEmpty()) {
        const qsizetype length =
            std::max<qsizetype>(std::ranges::find_if(bytes, standsAlone) - bytes.begin(), 1);
        text += converted(codePage, bytes.first(length));
        bytes = bytes.sliced(length);
    }
    return text;
}

/// How many of the last bytes only start a letter.
qsizetype unfinishedBytes(unsigned codePage, QByteArrayView bytes) {
    CPINFO info{};
    GetCPInfo(codePage, &info);
    const auto backwards = std::views::reverse(bytes);
    const QByteArrayView word = bytes.last(std::ranges::find_if(backwards, standsAlone) - backwards.begin());
    for (qsizetype held = 0; held < static_cast<qsizetype>(info.MaxCharSize); ++held) {
        if (isValid(codePage, word.chopped(held))) {
            return held;
        }
    }
    return 0;
}

}  // namespace

Decoding windowsDecoding(unsigned codePage) {
    if (codePage == 0 || IsValidCodePage(codePage) == 0) {
        return {};
    }
    return [codePage, pending = QByteArray()](QByteArrayView piece) mutable {
        pending += piece;
        const QByteArray whole = pending.chopped(unfinishedBytes(codePage, pending));
        pending.remove(0, whole.size());
        return isValid(codePage, whole) ? converted(codePage, whole) : convertedWordByWord(codePage, whole);
    };
}

#else

Decoding windowsDecoding(unsigned /*codePage*/) {
    return {};
}

#endif

}  // namespace covaria::io
