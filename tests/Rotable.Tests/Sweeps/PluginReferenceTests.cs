using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.InteropServices;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>A plug-in's policy lends as many units as a library says, which asks a second library.</summary>
public sealed class PluginReferenceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Inner.dll")]
    [InlineData("elsewhere/Inner.dll")]
    public void Saved_work_depends_on_what_a_plug_in_uses_indirectly(string inner)
    {
        Directory.CreateDirectory(scratch.PathOf("elsewhere"));
        MethodInfo Inner(int units) => Library(inner, code => code.Emit(OpCodes.Ldc_I4, units));
        MethodInfo first = Inner(1);
        Plugin(Library("Outer.dll", code => code.Emit(OpCodes.Call, first)));
        string[] solve =
        [
            Child.ToolPath, "solve", scratch.Write("a.yaml", Loss.Pool), "--set", "policies=[limited]", "--out", scratch.PathOf("out"),
            "--plugin", scratch.PathOf("Plugin.dll"), .. inner == "Inner.dll" ? Array.Empty<string>() : ["--plugin", scratch.PathOf(inner)],
        ];

        Check(units: 1, isReused: false);
        Check(units: 1, isReused: true);
        Inner(2);
        Check(units: 2, isReused: false);

        void Check(int units, bool isReused)
        {
            Outcome outcome = Child.Finish(Child.Dotnet, solve);
            Assert.Equal(("", isReused), (outcome.Error, outcome.Output.Contains("came from the journal", StringComparison.Ordinal)));
            PointResult point = Experiment.Folders.Open(scratch.PathOf("out")).Points.Single();
            Assert.Equal(3 * (1 - Loss.Blocking(units, 3)), point.Exact("limited", "profit"), 8);
        }
    }

    private static (PersistedAssemblyBuilder, TypeBuilder) Define(string path, string type, TypeAttributes more = default)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        var assembly = new PersistedAssemblyBuilder(new AssemblyName(name), typeof(object).Assembly);
        return (assembly, assembly.DefineDynamicModule(name).DefineType(type, TypeAttributes.Public | more));
    }

    private MethodBuilder Library(string path, Action<ILGenerator> units)
    {
        (PersistedAssemblyBuilder assembly, TypeBuilder type) = Define(path, "Limits", TypeAttributes.Abstract | TypeAttributes.Sealed);
        MethodBuilder method = type.DefineMethod("Units", MethodAttributes.Public | MethodAttributes.Static, typeof(int), []);
        units(method.GetILGenerator());
        method.GetILGenerator().Emit(OpCodes.Ret);
        type.CreateType();
        assembly.Save(scratch.PathOf(path));
        return method;
    }

    // Decide is: state.Busy < Limits.Units() ? Quote.Accept : Quote.Refuse
    private void Plugin(MethodInfo units)
    {
        (PersistedAssemblyBuilder assembly, TypeBuilder type) = Define("Plugin.dll", "Limited");
        type.AddInterfaceImplementation(typeof(IPoolPolicy));
        type.AddInterfaceImplementation(typeof(IStatePolicy));
        type.DefineDefaultConstructor(MethodAttributes.Public);
        ILGenerator code = type.DefineMethod(
            nameof(IPoolPolicy.Decide), MethodAttributes.Public | MethodAttributes.Virtual, CallingConventions.HasThis, typeof(Quote), null,
            null, [typeof(PoolRequest).MakeByRefType(), typeof(PoolState)], [[typeof(InAttribute)], []], null).GetILGenerator();
        Label refuse = code.DefineLabel();
        code.Emit(OpCodes.Ldarg_2);
        code.Emit(OpCodes.Callvirt, typeof(PoolState).GetProperty(nameof(PoolState.Busy))!.GetMethod!);
        code.Emit(OpCodes.Call, units);
        code.Emit(OpCodes.Bge, refuse);
        Return(nameof(Quote.Accept));
        code.MarkLabel(refuse);
        Return(nameof(Quote.Refuse));
        type.CreateType();
        assembly.Save(scratch.PathOf("Plugin.dll"));

        void Return(string quote)
        {
            code.Emit(OpCodes.Call, typeof(Quote).GetProperty(quote)!.GetMethod!);
            code.Emit(OpCodes.Ret);
        }
    }
}
