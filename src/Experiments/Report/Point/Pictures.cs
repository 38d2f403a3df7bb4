namespace Rotable.Experiments;

/// <summary>The charts that suit a model, at one point.</summary>
internal static class Pictures
{
    public static string Heading(Captions captions) => captions.Model switch
    {
        "network" => "Stations and fleet",
        "inventory" => "Costs and orders",
        "venture" => "The partners",
        _ => "Inside the pool",
    };

    public static void Write(Page page, PointResult point, Captions captions)
    {
        List<PolicyResult> policies = [.. point.Policies.Take(Palette.Count)];
        RulePictures rules = new(page, policies);
        SizePictures sizes = new(page, point, policies, captions);
        PartPictures parts = new(page, point, policies, captions);
        if (point.Policies.Count > policies.Count) page.Aside(Captions.FirstOf(policies.Count, point.Policies.Count, "policies"));
        switch (captions.Model)
        {
            case "network":
                new StationPictures(point, policies).Write(page);
                sizes.Write();
                break;
            case "inventory":
                parts.WriteCosts();
                rules.WriteOrderLevels();
                break;
            case "venture":
                parts.WriteBySubject("profit");
                parts.WriteLanes("capacity");
                parts.WriteBySubject("share");
                break;
            default:
                rules.WritePrices();
                rules.WriteSwitchingCurves();
                sizes.Write();
                parts.WriteBySubject("profit");
                parts.WriteLanes("blocking");
                parts.WriteLanes("rejection");
                break;
        }
    }
}
