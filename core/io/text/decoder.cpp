#include "core/io/text/decoder.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <array>

namespace covaria::io {
namespace {

bool isWindowsLatin(const QString& encoding) {
    return encoding.compare("windows-1252", Qt::CaseInsensitive) == 0;
}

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

}  // namespace

Decoder::Decoder(const QString& encoding) {
    if (!knows(encoding)) {
        throw dataError(Tr::tr("The encoding %1 is not known on this system. Save the file as UTF-8.")
                            .arg(quoted(encoding)));
    }
    if (!isWindowsLatin(encoding)) {
        ofQt_ = std::make_unique<QStringDecoder>(encoding.toLatin1().constData());
    }
}

bool Decoder::knows(const QString& encoding) {
    return isWindowsLatin(encoding) || QStringDecoder(encoding.toLatin1().constData()).isValid();
}

QString Decoder::decode(QByteArrayView bytes) {
    return ofQt_ ? QString(ofQt_->decode(bytes)) : fromWindowsLatin(bytes);
}

}  // namespace covaria::io
