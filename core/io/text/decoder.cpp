#include "core/io/text/decoder.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QStringDecoder>

#include <array>
#include <memory>

namespace covaria::io {
namespace {

/// It is Latin-1, but for the bytes from 0x80 to 0x9F.
QString fromWindowsLatin(QByteArrayView bytes) {
    static constexpr std::array<char16_t, 32> differing{
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = differing[letter.unicode() - 0x80];
        }
    }
    return text;
}

Decoding decodingOf(const QString& encoding) {
    if (encoding.compare("windows-1252", Qt::CaseInsensitive) == 0) {
        return fromWindowsLatin;
    }
    // One that ICU backs must not be moved.
    if (auto ofQt = std::make_shared<QStringDecoder>(encoding.toLatin1().constData()); ofQt->isValid()) {
        return [ofQt](QByteArrayView bytes) { return QString(ofQt->decode(bytes)); };
    }
    return windowsDecoding(codePageNumber(encoding));
}

}  // namespace

Decoder::Decoder() : decoding_(fromWindowsLatin) {}

Decoder::Decoder(const QString& encoding) : decoding_(decodingOf(encoding)) {
    if (!decoding_) {
        throw dataError(Tr::tr("The encoding %1 is not known on this system. Save the file as UTF-8.")
                            .arg(quoted(encoding)));
    }
}

bool Decoder::knows(const QString& encoding) {
    return decodingOf(encoding) != nullptr;
}

}  // namespace covaria::io
