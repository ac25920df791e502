#include "app/import/formats/packed_stream.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/import/formats/other_formats.h"
#include "app/import/limits.h"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>

#include <algorithm>
#include <string>

namespace triangulum {
namespace {

enum class Step { More, End, Damage };

// The three libraries have the same fields in their streams, and differ in their calls.

struct Gzip {
    static constexpr auto name = "gzip";
    static bool begins(std::string_view bytes) { return bytes.starts_with("\x1f\x8b\x08"); }

    z_stream stream{};
    bool open() { return inflateInit2(&stream, 16 + MAX_WBITS) == Z_OK; }
    ~Gzip() { inflateEnd(&stream); }
    Step step()
    {
        const int status = inflate(&stream, Z_NO_FLUSH);
        return status == Z_OK ? Step::More : status == Z_STREAM_END ? Step::End : Step::Damage;
    }
};

struct Bzip2 {
    static constexpr auto name = "bzip2";
    static bool begins(std::string_view bytes)
    {
        return bytes.size() > 4 && bytes.starts_with("BZh") && bytes.substr(4).starts_with("1AY&SY");
    }

    bz_stream stream{};
    bool open() { return BZ2_bzDecompressInit(&stream, 0, 0) == BZ_OK; }
    ~Bzip2() { BZ2_bzDecompressEnd(&stream); }
    Step step()
    {
        const int status = BZ2_bzDecompress(&stream);
        return status == BZ_OK ? Step::More : status == BZ_STREAM_END ? Step::End : Step::Damage;
    }
};

struct Xz {
    static constexpr auto name = "xz";
    static bool begins(std::string_view bytes) { return bytes.starts_with("\3757zXZ"); }

    lzma_stream stream{};
    // The highest preset needs 65 MB.
    bool open() { return lzma_stream_decoder(&stream, limits::unpackedBytesOfAny, 0) == LZMA_OK; }
    ~Xz() { lzma_end(&stream); }
    Step step()
    {
        const lzma_ret status = lzma_code(&stream, LZMA_RUN);
        return status == LZMA_OK ? Step::More : status == LZMA_STREAM_END ? Step::End : Step::Damage;
    }
};

template <typename Codec>
QByteArray unpack(std::string_view packed, Allowance& allowance, const JobControl& control)
{
    constexpr unsigned pieceBytes = 1U << 16U;
    QByteArray bytes;
    std::string piece(pieceBytes, '\0');
    const auto damage = [] {
        return UserError(
            Text::tr("The file is packed with %1, and is damaged or cut short.").arg(QLatin1StringView(Codec::name)));
    };
    // Tools that pack in parallel write one stream after another.
    while (!packed.empty()) {
        Codec codec;
        auto& stream = codec.stream;
        if (!codec.open())
            throw std::bad_alloc();
        for (Step step = Step::More; step != Step::End;) {
            control.check();
            const auto offered = static_cast<unsigned>(std::min<std::size_t>(packed.size(), pieceBytes));
            // bzip2 only reads its input, but does not declare so.
            stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(packed.data()));
            stream.avail_in = offered;
            stream.next_out = reinterpret_cast<decltype(stream.next_out)>(piece.data());
            stream.avail_out = pieceBytes;
            step = codec.step();
            const auto made = static_cast<qsizetype>(pieceBytes - stream.avail_out);
            if (step == Step::Damage || (step == Step::More && made == 0 && stream.avail_in == offered))
                throw damage();
            packed.remove_prefix(offered - stream.avail_in);
            allowance.spendUnpacked(static_cast<double>(made));
            const bool isFirst = bytes.isEmpty();
            if (bytes.size() + made > bytes.capacity() && bytes.size() / 4 >= MemoryNeed::negligible) {
                MemoryNeed{.bytes = bytes.size() / 4, .held = bytes.size()}.require();
                bytes.reserve(bytes.size() + bytes.size() / 4);
            }
            bytes.append(piece.data(), made);
            // R packs its files, which may be far past the limits.
            if (isFirst)
                refuseOtherFormats(bytes);
        }
        packed.remove_prefix(std::min(packed.find_first_not_of('\0'), packed.size()));
    }
    return bytes;
}

} // namespace

QByteArray unpacked(QByteArray bytes, Allowance& allowance, const JobControl& control)
{
    for (int depth = 0; depth <= limits::nesting; ++depth) {
        const std::string_view packed(bytes.constData(), bytes.size());
        if (Gzip::begins(packed))
            bytes = unpack<Gzip>(packed, allowance, control);
        else if (Bzip2::begins(packed))
            bytes = unpack<Bzip2>(packed, allowance, control);
        else if (Xz::begins(packed))
            bytes = unpack<Xz>(packed, allowance, control);
        else
            return bytes;
    }
    throw UserError(Text::tr("The file is packed more than %1 times over, which is the limit.").arg(limits::nesting));
}

} // namespace triangulum
