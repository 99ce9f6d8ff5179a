package lua.luanti;

import lua.Name;
import lua.Plain;

/** Describes nodes that the map generator puts inside others. */
@Plain
public class OreDefinition {
    public enum Type {
        @Name("scatter") SCATTER,
        @Name("sheet") SHEET,
        @Name("puff") PUFF,
        @Name("blob") BLOB,
        @Name("vein") VEIN,
        @Name("stratum") STRATUM
    }

    public String name;
    @Name("ore_type") public Type type;
    public String ore;
    @Name("ore_param2") public int oreParam2;
    @Name("wherein") public String[] whereIn;
    public String[] biomes;
    @Name("clust_scarcity") public int clusterScarcity;
    @Name("clust_num_ores") public int clusterNumOres;
    @Name("clust_size") public int clusterSize;
    @Name("y_min") public int yMin;
    @Name("y_max") public int yMax;
    public String flags;
    @Name("noise_threshold") public double noiseThreshold;
    @Name("noise_params") public NoiseParams noiseParams;
    @Name("column_height_min") public int columnHeightMin;
    @Name("column_height_max") public int columnHeightMax;
    @Name("column_midpoint_factor") public double columnMidpointFactor;
    @Name("np_puff_top") public NoiseParams noisePuffTop;
    @Name("np_puff_bottom") public NoiseParams noisePuffBottom;
    @Name("random_factor") public double randomFactor;
    @Name("np_stratum_thickness") public NoiseParams noiseStratumThickness;
    @Name("stratum_thickness") public int stratumThickness;
}
