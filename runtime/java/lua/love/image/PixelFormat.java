package lua.love.image;

import lua.Name;

/** The formats from {@code DXT1} on are compressed. */
public enum PixelFormat {
    @Name("unknown") UNKNOWN, @Name("normal") NORMAL, @Name("hdr") HDR, @Name("r8") R8, @Name("rg8") RG8,
    @Name("rgba8") RGBA8, @Name("srgba8") SRGBA8, @Name("r16") R16, @Name("rg16") RG16, @Name("rgba16") RGBA16,
    @Name("r16f") R16F, @Name("rg16f") RG16F, @Name("rgba16f") RGBA16F, @Name("r32f") R32F, @Name("rg32f") RG32F,
    @Name("rgba32f") RGBA32F, @Name("la8") LA8, @Name("rgba4") RGBA4, @Name("rgb5a1") RGB5A1, @Name("rgb565") RGB565,
    @Name("rgb10a2") RGB10A2, @Name("rg11b10f") RG11B10F, @Name("stencil8") STENCIL8, @Name("depth16") DEPTH16,
    @Name("depth24") DEPTH24, @Name("depth32f") DEPTH32F, @Name("depth24stencil8") DEPTH24_STENCIL8,
    @Name("depth32fstencil8") DEPTH32F_STENCIL8, @Name("DXT1") DXT1, @Name("DXT3") DXT3, @Name("DXT5") DXT5,
    @Name("BC4") BC4, @Name("BC4s") BC4S, @Name("BC5") BC5, @Name("BC5s") BC5S, @Name("BC6h") BC6H,
    @Name("BC6hs") BC6HS, @Name("BC7") BC7, @Name("PVR1rgb2") PVR1_RGB2, @Name("PVR1rgb4") PVR1_RGB4,
    @Name("PVR1rgba2") PVR1_RGBA2, @Name("PVR1rgba4") PVR1_RGBA4, @Name("ETC1") ETC1, @Name("ETC2rgb") ETC2_RGB,
    @Name("ETC2rgba") ETC2_RGBA, @Name("ETC2rgba1") ETC2_RGBA1, @Name("EACr") EAC_R, @Name("EACrs") EAC_RS,
    @Name("EACrg") EAC_RG, @Name("EACrgs") EAC_RGS, @Name("ASTC4x4") ASTC4X4, @Name("ASTC5x4") ASTC5X4,
    @Name("ASTC5x5") ASTC5X5, @Name("ASTC6x5") ASTC6X5, @Name("ASTC6x6") ASTC6X6, @Name("ASTC8x5") ASTC8X5,
    @Name("ASTC8x6") ASTC8X6, @Name("ASTC8x8") ASTC8X8, @Name("ASTC10x5") ASTC10X5, @Name("ASTC10x6") ASTC10X6,
    @Name("ASTC10x8") ASTC10X8, @Name("ASTC10x10") ASTC10X10, @Name("ASTC12x10") ASTC12X10, @Name("ASTC12x12") ASTC12X12
}
