#include "core/io/text/encoding.h"

#include "core/io/text/decoder.h"
#include "core/text/tr.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <memory>

namespace covaria::io {
namespace {

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// The bytes outside ASCII: how many form UTF-8, and a sample of the words that hold the others.
struct HighBytes {
    Index validSequences = 0;
    Index invalid = 0;
    Index invalidInRuns = 0;
    std::string sample;

    /// Returns how much it has judged; the rest may be a sequence that the next piece completes.
    Index scan(std::string_view text, bool last) {
        const Index size = std::ssize(text);
        Index sampledTo = 0;
        for (Index at = 0; at < size;) {
            std::uint64_t eight = 0x80;
            if (at + 8 <= size) {
                std::memcpy(&eight, text.data() + at, 8);
            }
            if ((eight & 0x8080808080808080ULL) == 0) {
                at += 8;
                continue;
            }
            if (!isHigh(text[at])) {
                ++at;
                continue;
            }
            if (!last && at + 4 > size) {
                return at;
            }
            if (const Index length = sequenceLength(text.substr(at)); length > 0) {
                ++validSequences;
                at += length;
                continue;
            }
            ++invalid;
            invalidInRuns +=
                (at > 0 && isHigh(text[at - 1])) || (at + 1 < size && isHigh(text[at + 1])) ? 1 : 0;
            if (at >= sampledTo && sample.size() < 65536) {
                const std::size_t from = text.find_last_of(",;\t\r\n\"", at) + 1;
                sampledTo = static_cast<Index>(std::min(text.find_first_of(",;\t\r\n\"", at), text.size()));
                sample.append(text.substr(from, std::min<std::size_t>(sampledTo - from, 4096)))
                    .push_back(' ');
            }
            ++at;
        }
        return size;
    }

    static Index sequenceLength(std::string_view text) {
        const auto lead = static_cast<unsigned char>(text.front());
        const Index length = std::countl_one(lead);
        const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; };
        const bool valid = lead >= 0xC2 && lead <= 0xF4 && length <= std::ssize(text) &&
                           std::ranges::all_of(text.substr(1, length - 1), continues);
        return valid ? length : 0;
    }
};

/// A few words of kanji are too little for uchardet. But no other code page makes whole words of pairs that
/// start below 0xA0.
bool isShortJapanese(std::string_view sample) {
    Index pairs = 0;
    Index adjacent = 0;
    Index others = 0;
    for (std::size_t at = 0, lastEnd = 0; at + 1 < sample.size(); ++at) {
        const auto lead = static_cast<unsigned char>(sample[at]);
        if (lead > 0x80 && lead < 0xA0 && static_cast<unsigned char>(sample[at + 1]) >= 0x40) {
            adjacent += pairs++ > 0 && at == lastEnd ? 1 : 0;
            lastEnd = ++at + 1;
        } else {
            others += lead >= 0x80 ? 1 : 0;
        }
    }
    return 3 * adjacent >= pairs && adjacent > 0 && 10 * others <= pairs;
}

QString guessCodePage(const HighBytes& bytes) {
    if (isShortJapanese(bytes.sample) && Decoder::knows("shift_jis")) {
        return "shift_jis";
    }
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.sample.data(), bytes.sample.size());
    uchardet_data_end(detector.get());
    QString guess = QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
    guess = guess == "uhc" ? "windows-949" : guess;  // As ICU knows it.
    // A few accents or a degree sign are too little to go by; whole words in another script are enough.
    const bool otherScript = bytes.invalid >= 4 && 4 * bytes.invalidInRuns >= 3 * bytes.invalid;
    const bool centralEuropean = bytes.invalid >= 30 && (guess == "windows-1250" || guess == "iso-8859-2");
    const bool usable = !guess.startsWith("utf") && guess != "iso-8859-1" && Decoder::knows(guess);
    return usable && (otherScript || centralEuropean) ? guess : "windows-1252";
}

}  // namespace

QString wideEncoding(const QByteArray& head) {
    const std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(head);
    if (marked) {
        return *marked == QStringConverter::Utf8 ? QString() : QStringConverter::nameForEncoding(*marked);
    }
    Index evenZeros = 0;
    Index oddZeros = 0;
    for (Index i = 0; i < head.size(); ++i) {
        (i % 2 == 0 ? evenZeros : oddZeros) += head.at(i) == 0 ? 1 : 0;
    }
    if (4 * std::max(evenZeros, oddZeros) <= head.size() ||
        50 * std::min(evenZeros, oddZeros) > head.size()) {
        return {};
    }
    return oddZeros > evenZeros ? "UTF-16LE" : "UTF-16BE";
}

bool isUtf8(std::string_view text) {
    HighBytes bytes;
    bytes.scan(text, true);
    return bytes.invalid == 0;
}

bool looksBinary(const QByteArray& head) {
    const QString wide = wideEncoding(head);
    const QString text =
        wide.isEmpty() ? QString::fromLatin1(head) : QStringDecoder(wide.toLatin1()).decode(head);
    const auto isControl = [](QChar c) { return c.unicode() < 32 && !c.isSpace() && c.unicode() != 27; };
    const Index controls = std::ranges::count_if(text, isControl);
    // A blank picture has hardly any but in its header.
    return (controls > 1 && 40 * controls > text.size()) ||
           std::ranges::count_if(text.left(64), isControl) > 8;
}

QString detectEncoding(QIODevice& device, const QString& declared, QStringList& warnings,
                       const RunContext& context) {
    if (QString wide = wideEncoding(firstBytes(device, 4096)); !wide.isEmpty()) {
        context.advance(1);
        return wide;
    }
    HighBytes bytes;
    std::string buffer;
    for (const ByteSource source = deviceBytes(device, context); source(buffer);) {
        buffer.erase(0, bytes.scan(buffer, false));
    }
    bytes.scan(buffer, true);
    if (bytes.invalid == 0) {
        return "UTF-8";
    }
    if (bytes.validSequences > 2 * bytes.invalid || firstBytes(device, 3) == "\xEF\xBB\xBF") {
        warnings << Tr::tr("The file is UTF-8 but for %Ln {byte|bytes}, shown as �.", nullptr, bytes.invalid);
        return "UTF-8";
    }
    // Pages that declare Latin-1 mean its Windows form, as browsers know.
    if (!declared.isEmpty() && !declared.startsWith("utf") && Decoder::knows(declared)) {
        return declared == "iso-8859-1" || declared == "us-ascii" ? "windows-1252" : declared;
    }
    QString guess = guessCodePage(bytes);
    warnings << Tr::tr("The file is not UTF-8 and was read as %1. If letters look wrong, set the encoding.")
                    .arg(guess);
    return guess;
}

ByteSource decoded(ByteSource source, const QString& encoding) {
    if (QStringConverter::encodingForName(encoding.toLatin1()) == QStringConverter::Utf8) {
        return source;
    }
    auto decoder = std::make_shared<Decoder>(encoding);
    auto encoder = std::make_shared<QStringEncoder>(QStringConverter::Utf8);
    return [source = std::move(source), decoder, encoder](std::string& buffer) {
        std::string piece;
        if (!source(piece)) {
            return false;
        }
        const QString text = decoder->decode(QByteArrayView(piece));
        const QByteArray bytes = encoder->encode(text);
        buffer.append(bytes.constData(), bytes.size());
        return true;
    };
}

ByteSource narrowed(ByteSource source) {
    std::string start;
    const bool any = source(start);
    const QString wide = wideEncoding(QByteArray::fromStdString(start.substr(0, 4096)));
    ByteSource whole = [source = std::move(source), start = std::move(start), any,
                        first = true](std::string& buffer) mutable {
        if (std::exchange(first, false)) {
            buffer += std::exchange(start, {});
            return any;
        }
        return any && source(buffer);
    };
    return wide.isEmpty() ? whole : decoded(std::move(whole), wide);
}

ByteSource withoutQuotedPrintable(ByteSource source) {
    return [source = std::move(source), coded = std::string()](std::string& buffer) mutable {
        if (!source(coded)) {
            return false;
        }
        std::size_t at = 0;
        // The last two bytes wait, since they may start a code; a file ends in a boundary, which is not
        // needed.
        for (; at + 2 < coded.size(); ++at) {
            unsigned char byte = 0;
            const char* digits = coded.data() + at + 1;
            if (coded[at] == '=' && (*digits == '\r' || *digits == '\n')) {
                at += digits[0] == '\r' && digits[1] == '\n' ? 2 : 1;
            } else if (coded[at] == '=' && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
                buffer += static_cast<char>(byte);
                at += 2;
            } else {
                buffer += coded[at];
            }
        }
        coded.erase(0, at);
        return true;
    };
}

}  // namespace covaria::io
