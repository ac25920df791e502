#pragma once

// Turns structs into JSON and back, from one list of their fields.

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <tuple>

namespace triangulum::json {

/// Its text is the path of keys to the value that is missing or of the wrong kind.
struct Mismatch : std::runtime_error {
    using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* key = "")
{
    if (!holds)
        throw Mismatch(key);
}

template <typename Member>
struct Field {
    const char* key;
    Member member;
};

template <typename Member>
Field(const char*, Member) -> Field<Member>;

/// Specialise it for a struct, as a tuple of Field.
template <typename Struct>
inline constexpr std::tuple<> fields{};

/// Specialise it for an enum, as an array with a word for each value.
template <typename Enum>
inline constexpr auto words = nullptr;

/// Specialise it for a type that needs more than those.
template <typename T>
struct Codec;

template <typename T>
QJsonValue write(const T& value)
{
    return Codec<T>::write(value);
}

/// Throws Mismatch.
template <typename T>
T read(const QJsonValue& json)
{
    return Codec<T>::read(json);
}

template <typename T>
void readKey(const QJsonObject& object, const char* key, T& value)
{
    try {
        value = read<T>(object[QLatin1StringView(key)]);
    } catch (const Mismatch& inner) {
        throw Mismatch(*inner.what() == 0 ? key : key + std::string(".") + inner.what());
    }
}

template <typename T>
    requires(std::tuple_size_v<std::remove_const_t<decltype(fields<T>)>> > 0)
struct Codec<T> {
    static QJsonValue write(const T& value)
    {
        QJsonObject object;
        std::apply(
            [&](auto... field) {
                (object.insert(QLatin1StringView(field.key), json::write(value.*field.member)), ...);
            },
            fields<T>);
        return object;
    }

    static T read(const QJsonValue& json)
    {
        require(json.isObject());
        const QJsonObject object = json.toObject();
        T value;
        std::apply([&](auto... field) { (readKey(object, field.key, value.*field.member), ...); }, fields<T>);
        return value;
    }
};

template <typename T>
    requires std::is_enum_v<T>
struct Codec<T> {
    static QJsonValue write(T value) { return QLatin1StringView(words<T>.at(static_cast<std::size_t>(value))); }

    static T read(const QJsonValue& json)
    {
        const auto found = std::ranges::find(words<T>, json.toString().toStdString());
        require(found != words<T>.end());
        return static_cast<T>(found - words<T>.begin());
    }
};

template <std::signed_integral T>
struct Codec<T> {
    static QJsonValue write(T value) { return static_cast<qint64>(value); }

    static T read(const QJsonValue& json)
    {
        // Anything but a whole number gives the default.
        const bool isWhole = json.toInteger(0) == json.toInteger(1);
        require(isWhole && static_cast<T>(json.toInteger()) == json.toInteger());
        return static_cast<T>(json.toInteger());
    }
};

/// As text, since many readers of JSON keep only 53 bits.
template <>
struct Codec<std::uint64_t> {
    static QJsonValue write(std::uint64_t number) { return QString::number(number); }

    static std::uint64_t read(const QJsonValue& json)
    {
        bool isNumber = false;
        const std::uint64_t number = json.toString().toULongLong(&isNumber);
        require(isNumber);
        return number;
    }
};

template <>
struct Codec<double> {
    /// JSON has no infinity.
    static QJsonValue write(double value)
    {
        constexpr double largest = std::numeric_limits<double>::max();
        return std::isnan(value) ? 0 : std::clamp(value, -largest, largest);
    }

    static double read(const QJsonValue& json)
    {
        require(json.isDouble());
        return json.toDouble();
    }
};

template <>
struct Codec<bool> {
    static QJsonValue write(bool value) { return value; }

    static bool read(const QJsonValue& json)
    {
        require(json.isBool());
        return json.toBool();
    }
};

template <>
struct Codec<QString> {
    static QJsonValue write(const QString& value) { return value; }

    static QString read(const QJsonValue& json)
    {
        require(json.isString());
        return json.toString();
    }
};

template <>
struct Codec<QJsonObject> {
    static QJsonValue write(const QJsonObject& object) { return object; }
    static QJsonObject read(const QJsonValue& json)
    {
        require(json.isObject());
        return json.toObject();
    }
};

template <typename T>
struct Codec<std::optional<T>> {
    static QJsonValue write(const std::optional<T>& value) { return value ? json::write(*value) : QJsonValue(); }

    static std::optional<T> read(const QJsonValue& json)
    {
        return json.isNull() ? std::nullopt : std::optional(json::read<T>(json));
    }
};

template <typename List>
struct ListCodec {
    static QJsonValue write(const List& values)
    {
        QJsonArray array;
        for (const auto& value : values)
            array.append(json::write(value));
        return array;
    }

    static List read(const QJsonValue& json)
    {
        require(json.isArray());
        List values;
        for (const auto& value : json.toArray())
            values.push_back(json::read<typename List::value_type>(value));
        return values;
    }
};

template <typename T>
struct Codec<std::vector<T>> : ListCodec<std::vector<T>> {
};

template <>
struct Codec<QStringList> : ListCodec<QStringList> {
};

template <typename T>
struct Codec<std::map<std::string, T, std::less<>>> {
    using Map = std::map<std::string, T, std::less<>>;

    static QJsonValue write(const Map& values)
    {
        QJsonObject object;
        for (const auto& [key, value] : values)
            object[QString::fromStdString(key)] = json::write(value);
        return object;
    }

    static Map read(const QJsonValue& json)
    {
        require(json.isObject());
        const QJsonObject object = json.toObject();
        Map values;
        for (const QString& key : object.keys())
            values[key.toStdString()] = json::read<T>(object[key]);
        return values;
    }
};

} // namespace triangulum::json
