package moonbean.internal.regex;

/** The widely used Unicode scripts and blocks. Every program with a pattern carries these, so the rest are left out. */
final class Scripts {
    private Scripts() {
    }

    /** Null for an unknown name, which is given in capitals. */
    static CharSet script(String name) {
        return parse(switch (name) {
            case "LATIN", "LATN" -> "41-5A 61-7A AA BA C0-D6 D8-F6 F8-2B8 2E0-2E4 1D00-1D25 1D2C-1D5C 1D62-1D65 "
                    + "1D6B-1D77 1D79-1DBE 1E00-1EFF 2071 207F 2090-209C 212A-212B 2132 214E 2160-2188 2C60-2C7F "
                    + "A722-A787 A78B-A7CD A7D0-A7D1 A7D3 A7D5-A7DC A7F2-A7FF AB30-AB5A AB5C-AB64 AB66-AB69 FB00-FB06 "
                    + "FF21-FF3A FF41-FF5A 10780-10785 10787-107B0 107B2-107BA 1DF00-1DF1E 1DF25-1DF2A";
            case "GREEK", "GREK" -> "370-373 375-377 37A-37D 37F 384 386 388-38A 38C 38E-3A1 3A3-3E1 3F0-3FF "
                    + "1D26-1D2A 1D5D-1D61 1D66-1D6A 1DBF 1F00-1F15 1F18-1F1D 1F20-1F45 1F48-1F4D 1F50-1F57 1F59 1F5B "
                    + "1F5D 1F5F-1F7D 1F80-1FB4 1FB6-1FC4 1FC6-1FD3 1FD6-1FDB 1FDD-1FEF 1FF2-1FF4 1FF6-1FFE 2126 AB65 "
                    + "10140-1018E 101A0 1D200-1D245";
            case "CYRILLIC", "CYRL" -> "400-484 487-52F 1C80-1C8A 1D2B 1D78 2DE0-2DFF A640-A69F FE2E-FE2F 1E030-1E06D "
                    + "1E08F";
            case "ARMENIAN", "ARMN" -> "531-556 559-58A 58D-58F FB13-FB17";
            case "HEBREW", "HEBR" -> "591-5C7 5D0-5EA 5EF-5F4 FB1D-FB36 FB38-FB3C FB3E FB40-FB41 FB43-FB44 FB46-FB4F";
            case "ARABIC", "ARAB" -> "600-604 606-60B 60D-61A 61C-61E 620-63F 641-64A 656-66F 671-6DC 6DE-6FF 750-77F "
                    + "870-88E 890-891 897-8E1 8E3-8FF FB50-FBC2 FBD3-FD3D FD40-FD8F FD92-FDC7 FDCF FDF0-FDFF "
                    + "FE70-FE74 FE76-FEFC 10E60-10E7E 10EC2-10EC4 10EFC-10EFF 1EE00-1EE03 1EE05-1EE1F 1EE21-1EE22 "
                    + "1EE24 1EE27 1EE29-1EE32 1EE34-1EE37 1EE39 1EE3B 1EE42 1EE47 1EE49 1EE4B 1EE4D-1EE4F "
                    + "1EE51-1EE52 1EE54 1EE57 1EE59 1EE5B 1EE5D 1EE5F 1EE61-1EE62 1EE64 1EE67-1EE6A 1EE6C-1EE72 "
                    + "1EE74-1EE77 1EE79-1EE7C 1EE7E 1EE80-1EE89 1EE8B-1EE9B 1EEA1-1EEA3 1EEA5-1EEA9 1EEAB-1EEBB "
                    + "1EEF0-1EEF1";
            case "DEVANAGARI", "DEVA" -> "900-950 955-963 966-97F A8E0-A8FF 11B00-11B09";
            case "THAI" -> "E01-E3A E40-E5B";
            case "HANGUL", "HANG" -> "1100-11FF 302E-302F 3131-318E 3200-321E 3260-327E A960-A97C AC00-D7A3 D7B0-D7C6 "
                    + "D7CB-D7FB FFA0-FFBE FFC2-FFC7 FFCA-FFCF FFD2-FFD7 FFDA-FFDC";
            case "HIRAGANA", "HIRA" -> "3041-3096 309D-309F 1B001-1B11F 1B132 1B150-1B152 1F200";
            case "KATAKANA", "KANA" -> "30A1-30FA 30FD-30FF 31F0-31FF 32D0-32FE 3300-3357 FF66-FF6F FF71-FF9D "
                    + "1AFF0-1AFF3 1AFF5-1AFFB 1AFFD-1AFFE 1B000 1B120-1B122 1B155 1B164-1B167";
            case "HAN", "HANI" -> "2E80-2E99 2E9B-2EF3 2F00-2FD5 3005 3007 3021-3029 3038-303B 3400-4DBF 4E00-9FFF "
                    + "F900-FA6D FA70-FAD9 16FE2-16FE3 16FF0-16FF1 20000-2A6DF 2A700-2B739 2B740-2B81D 2B820-2CEA1 "
                    + "2CEB0-2EBE0 2EBF0-2EE5D 2F800-2FA1D 30000-3134A 31350-323AF";
            default -> null;
        });
    }

    static CharSet block(String name) {
        return parse(switch (name.replace(" ", "").replace("_", "").replace("-", "")) {
            case "BASICLATIN" -> "0-7F";
            case "LATIN1SUPPLEMENT" -> "80-FF";
            case "LATINEXTENDEDA" -> "100-17F";
            case "LATINEXTENDEDB" -> "180-24F";
            case "COMBININGDIACRITICALMARKS" -> "300-36F";
            case "GREEK" -> "370-3FF";
            case "CYRILLIC" -> "400-4FF";
            case "ARMENIAN" -> "530-58F";
            case "HEBREW" -> "590-5FF";
            case "ARABIC" -> "600-6FF";
            case "DEVANAGARI" -> "900-97F";
            case "THAI" -> "E00-E7F";
            case "GENERALPUNCTUATION" -> "2000-206F";
            case "CURRENCYSYMBOLS" -> "20A0-20CF";
            case "ARROWS" -> "2190-21FF";
            case "MATHEMATICALOPERATORS" -> "2200-22FF";
            case "BOXDRAWING" -> "2500-257F";
            case "CJKSYMBOLSANDPUNCTUATION" -> "3000-303F";
            case "HIRAGANA" -> "3040-309F";
            case "KATAKANA" -> "30A0-30FF";
            case "CJKUNIFIEDIDEOGRAPHS" -> "4E00-9FFF";
            case "HANGULSYLLABLES" -> "AC00-D7AF";
            case "HALFWIDTHANDFULLWIDTHFORMS" -> "FF00-FFEF";
            case "EMOTICONS" -> "1F600-1F64F";
            default -> null;
        });
    }

    private static CharSet parse(String ranges) {
        if (ranges == null) {
            return null;
        }
        String[] items = ranges.split(" ");
        CharSet[] sets = new CharSet[items.length];
        for (int i = 0; i < items.length; i++) {
            String[] bounds = items[i].split("-");
            int first = Integer.parseInt(bounds[0], 16);
            sets[i] = CharSet.range(first, Integer.parseInt(bounds[bounds.length - 1], 16), 0);
        }
        return new CharSet(true, CharSet.union(sets)::has);
    }
}
